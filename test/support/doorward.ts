import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { freePort } from './free-port.js';
import { createStore, type Store } from './store.js';

export const BIN = join(import.meta.dirname, '../../bin/doorward.js');
export const ADMIN_PASSWORD = 'test-only-admin-password';
export const ADMIN_API_KEY = 'test-only-admin-key-0123456789abcdef';

export const bearer = (token: string) => `Bearer ${token}`;
export const basic = (code: string, secret: string) => `Basic ${btoa(`${code}:${secret}`)}`;

/** This process's environment, without any Doorward settings of the person running the tests. */
export const cleanEnv = () =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('DOORWARD_')));

export interface Options {
  env?: Record<string, string>;
  /** Shared with other servers, and so not removed on `stop`. */
  store?: Store;
  pathPrefix?: string;
  /** Another Node.js to run it with. */
  node?: string;
}

/** A real Doorward process on a free port. */
export class Doorward {
  /** Its own address. `env.DOORWARD_URL` may differ. */
  url = '';
  port = 0;
  env: Record<string, string> = {};
  /** All that it has printed and logged. */
  output = '';
  process!: ChildProcess;
  store!: Store;

  constructor(private readonly options: Options = {}) {}

  /** Also starts it again after `kill`, on the same port and store. */
  async start() {
    this.store ??= this.options.store ?? (await createStore());
    this.port ||= await freePort();
    this.url = `http://127.0.0.1:${this.port}${this.options.pathPrefix ?? ''}`;
    this.env = {
      DOORWARD_PORT: String(this.port),
      DOORWARD_URL: this.url,
      DOORWARD_ADMIN_PASSWORD: ADMIN_PASSWORD,
      DOORWARD_ADMIN_API_KEY: ADMIN_API_KEY,
      ...this.store.env,
      ...this.options.env,
    };
    const child = spawn(this.options.node ?? process.execPath, [BIN, 'serve'], {
      env: { ...cleanEnv(), ...this.env },
    });
    this.process = child;
    await new Promise<void>((resolve, reject) => {
      child.stderr.on('data', (text) => (this.output += text));
      child.stdout.on('data', (text) => {
        this.output += text;
        if (String(text).includes('Doorward is ready')) resolve();
      });
      child.on('close', (code) =>
        reject(new Error(`Doorward exited with ${code}:\n${this.output}`)),
      );
    });
    return this;
  }

  /** Ends the process and keeps the store. */
  async kill(signal: NodeJS.Signals = 'SIGKILL') {
    if (!this.process || this.process.exitCode !== null || this.process.signalCode) return;
    const exited = once(this.process, 'exit');
    this.process.kill(signal);
    await exited;
  }

  async stop() {
    await this.kill();
    if (!this.options.store) await this.store?.remove();
  }

  /** The whole answer. `authorization` is by default the administrator's key; null sends none. */
  async request(
    query: string,
    variables: object = {},
    authorization: string | null = bearer(ADMIN_API_KEY),
  ) {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(authorization && { authorization }) },
      body: JSON.stringify({ query, variables }),
    });
    return {
      status: response.status,
      ...((await response.json()) as { data?: any; errors?: any[] }),
    };
  }

  /** The answer's data. A GraphQL error throws. */
  async query(query: string, variables: object = {}, authorization?: string): Promise<any> {
    const { data, errors } = await this.request(query, variables, authorization);
    if (errors) throw new Error(`${JSON.stringify(errors)}\n${this.output.slice(-2000)}`);
    return data;
  }

  /** A mutation's payload, with its `errors`, whatever they are. */
  async attempt(mutation: string, input: object, selection = '', authorization?: string) {
    const type = await this.inputTypeOf(mutation);
    const text = `mutation ($input: ${type}!) { ${mutation}(input: $input) { errors { code message field } ${selection} } }`;
    return (await this.query(text, { input }, authorization))[mutation];
  }

  /** A mutation's payload. Any error throws. */
  async mutate(mutation: string, input: object, selection = '', authorization?: string) {
    const payload = await this.attempt(mutation, input, selection, authorization);
    if (payload.errors.length > 0)
      throw new Error(`${mutation}: ${JSON.stringify(payload.errors)}`);
    return payload;
  }

  /** Applies a policy document, given as an object or as text. */
  apply(document: object | string, options: object = {}) {
    const text =
      typeof document === 'string' ? document : JSON.stringify({ version: 1, ...document });
    return this.mutate(
      'applyPolicy',
      { file: { text }, ...options },
      'changes { action kind key }',
    );
  }

  async authorize(input: object, authorization?: string) {
    const text =
      'query ($input: AuthorizeInput!) { authorize(input: $input) { allowed reason status subject { id username } } }';
    return (await this.query(text, { input }, authorization)).authorize;
  }

  private mutations: any[] | undefined;

  private async inputTypeOf(mutation: string): Promise<string> {
    const text =
      '{ __schema { mutationType { fields { name args { type { ofType { name } } } } } } }';
    this.mutations ??= (await this.query(text)).__schema.mutationType.fields;
    const field = this.mutations!.find(({ name }) => name === mutation);
    if (!field) throw new Error(`The schema has no mutation ${mutation}.`);
    return field.args[0].type.ofType.name;
  }
}

/** One server for the tests of a file or a `describe`. */
export function useDoorward(options: Options = {}): Doorward {
  const doorward = new Doorward(options);
  beforeAll(async () => void (await doorward.start()));
  afterAll(() => doorward.stop());
  return doorward;
}

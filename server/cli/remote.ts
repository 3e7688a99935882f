import { Option, type Command } from 'commander';
import { EXIT, Failure } from './exit-codes.js';

export interface RemoteOptions {
  readonly url?: string;
  readonly json?: boolean;
}

interface Answer<T> {
  readonly data?: T;
  readonly errors?: readonly { message: string; extensions?: { code?: string } }[];
}

export const JSON_OPTION = ['--json', 'print the result as JSON'] as const;

/** Adds a command that talks to a running server. */
export const remoteCommand = (parent: Command, usage: string, description: string): Command =>
  parent
    .command(usage)
    .description(description)
    .addOption(
      new Option('--url <address>', 'the server; by default http://localhost:4000').env(
        'DOORWARD_URL',
      ),
    )
    .option(...JSON_OPTION);

function endpointOf({ url }: RemoteOptions): string {
  const address = url || `http://localhost:${process.env.DOORWARD_PORT || 4000}`;
  if (!/^https?:\/\/[^@?#]+$/i.test(address) || !URL.canParse(address)) {
    throw new Failure('--url must be an address such as https://id.example.com.', EXIT.usage);
  }
  return `${address.replace(/(\/graphql)?\/*$/, '')}/graphql`;
}

/** Not a flag, so that it stays out of shell histories and process lists. */
function apiKey(): string {
  const key = process.env.DOORWARD_API_KEY?.trim() ?? '';
  if (/^[\x21-\x7e]+$/.test(key)) return key;
  throw new Failure('Set DOORWARD_API_KEY to an API key. The console makes them.', EXIT.usage);
}

/** The request may have arrived, and the server may still be at work on it. */
export class CutOff extends Failure {}

const BROKEN_CONNECTION = ['ECONNRESET', 'UND_ERR_SOCKET', 'UND_ERR_HEADERS_TIMEOUT'];
const GATEWAY_GAVE_UP = [502, 504];

/** Runs one GraphQL operation and gives the value of its only field. */
export async function ask<T>(options: RemoteOptions, query: string, variables = {}): Promise<T> {
  const endpoint = endpointOf(options);
  const response = await fetch(endpoint, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${apiKey()}` },
    body: JSON.stringify({ query, variables }),
    redirect: 'manual',
  }).catch((error: Error) => {
    const { code, message } = (error.cause ?? error) as NodeJS.ErrnoException;
    if (BROKEN_CONNECTION.includes(code ?? '')) {
      throw new CutOff(`The connection to ${endpoint} ended without an answer (${code}).`);
    }
    throw new Failure(`No answer from ${endpoint} (${code ?? message}). Check --url.`);
  });
  const answer = (await response.json().catch(() => null)) as Answer<Record<string, T>> | null;
  const error = answer?.errors?.[0];
  if (error) {
    const isOwnMistake = ['BAD_USER_INPUT', 'NOT_FOUND'].includes(error.extensions?.code ?? '');
    const hint = response.status === 401 ? ' Check DOORWARD_API_KEY.' : '';
    throw new Failure(error.message + hint, isOwnMistake ? EXIT.usage : EXIT.failed);
  }
  const [value] = Object.values(answer?.data ?? {});
  if (value !== undefined) return value;
  if (GATEWAY_GAVE_UP.includes(response.status)) {
    throw new CutOff(`A proxy before ${endpoint} got no answer (${response.status}).`);
  }
  throw new Failure(`${endpoint} answered ${response.status}, and not with GraphQL. Check --url.`);
}

interface Page<Node> {
  readonly nodes: Node[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

/** Every node of a connection. The query takes `$after`, and selects `nodes` and `pageInfo`. */
export async function askForAll<Node>(
  options: RemoteOptions,
  query: string,
  variables: object,
): Promise<Node[]> {
  const nodes: Node[] = [];
  for (let after: string | null = null; ;) {
    const page: Page<Node> = await ask(options, query, { ...variables, after });
    nodes.push(...page.nodes);
    if (!page.pageInfo.hasNextPage) return nodes;
    after = page.pageInfo.endCursor;
  }
}

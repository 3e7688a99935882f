import { basic, Doorward } from '../support/doorward.js';
import { signIn } from '../support/sign-in.js';
import type { Store } from '../support/store.js';
import { shotOf, type Shot } from './load.js';
import {
  callbackOf,
  PASSWORD,
  secretOf,
  type Organisation,
  type Question,
} from './organisation.js';

const AUTHORIZE =
  'query Authorize($input: AuthorizeInput!) { authorize(input: $input) { allowed reason status } }';
const SIGN_INS_AT_ONCE = 6;

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** A Doorward with an organisation in it, and a real token for each person who asks. */
export class Installation {
  readonly doorward: Doorward;
  private readonly tokens = new Map<string, string>();

  constructor(
    readonly name: string,
    readonly store: Store,
    readonly organisation: Organisation,
    readonly questions: Question[],
  ) {
    this.doorward = new Doorward({ store });
  }

  /** Returns the milliseconds that the mutation took. */
  async applyOrganisation(): Promise<number> {
    const text = JSON.stringify(this.organisation.document());
    return millisecondsOf(() => this.doorward.mutate('applyPolicy', { file: { text } }));
  }

  async setPasswords() {
    const people = new Set(this.questions.map(({ username }) => username));
    await this.doorward.apply({
      users: [...people].map((username) => ({ username, password: PASSWORD })),
    });
  }

  /** Through the sign-in page and the code flow, with a password each. */
  async signIn(most = Infinity) {
    const people = new Map(
      this.questions.map(({ username, rule }) => [username, rule.application]),
    );
    const waiting = [...people].slice(0, most);
    const work = async () => {
      for (let next; (next = waiting.pop());) {
        const [username, code] = next;
        const client = { code, secret: secretOf(code), redirectUri: callbackOf(code) };
        const tokens = await signIn(this.doorward, client, username, PASSWORD);
        if (!this.tokens.has(username)) this.tokens.set(username, tokens.access_token);
      }
    };
    await Promise.all(Array.from({ length: SIGN_INS_AT_ONCE }, work));
  }

  /** `inline` writes the values into the query's text, so that no two texts are alike. */
  shots(wording: 'variables' | 'inline' = 'variables'): Shot[] {
    return this.questions.map(({ username, rule: { application, method }, path, allowed }) => {
      const input = { resourceId: application, method, path, token: this.tokens.get(username) };
      const literal = Object.entries(input).map(([name, value]) => `${name}: "${value}"`);
      const body =
        wording === 'variables'
          ? { query: AUTHORIZE, variables: { input } }
          : { query: `{ authorize(input: {${literal}}) { allowed reason status } }` };
      const expected = `"allowed":${allowed},"reason":"${allowed ? 'GRANTED' : 'NOT_GRANTED'}"`;
      return shotOf('/graphql', body, expected, basic(application, secretOf(application)));
    });
  }
}

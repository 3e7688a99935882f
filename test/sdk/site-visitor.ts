import type { OutgoingHttpHeaders } from 'node:http';
import type { Doorward } from '../support/doorward.js';
import { sendRaw } from '../support/raw-http.js';
import { Person } from '../support/sign-in.js';

export const PASSWORD = 'test-only-correct-horse';

/** A person's browser at an application that uses the SDK's sign-in routes. */
export class SiteVisitor {
  readonly cookies = new Map<string, string>();
  readonly atDoorward: Person;

  constructor(
    doorward: Doorward,
    private readonly port: number,
  ) {
    this.atDoorward = new Person(doorward);
  }

  async send(method: string, address: string, headers: OutgoingHttpHeaders = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const response = await sendRaw(this.port, method, address.replace(/^http:\/\/[^/]+/, ''), {
      cookie,
      ...headers,
    });
    for (const line of response.headers['set-cookie'] ?? []) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)!;
      if (value) this.cookies.set(name!, value);
      else this.cookies.delete(name!);
    }
    return response;
  }

  /** Goes through Doorward, and resolves to the callback address that it sends the browser to. */
  async reachCallback(login = '/auth/login', account = 'ann') {
    const { headers } = await this.send('GET', login);
    const page = await this.atDoorward.open(headers.location!);
    return (
      page.status === 200
        ? await this.atDoorward.submit(page, { account, password: PASSWORD })
        : page
    ).url;
  }

  async signIn(login?: string, account?: string) {
    return this.send('GET', await this.reachCallback(login, account));
  }
}

import { createHash, randomBytes } from 'node:crypto';
import { ADMIN_PASSWORD, basic, type Doorward } from './doorward.js';

export interface Client {
  code: string;
  /** Left out for a public client. */
  secret?: string;
  redirectUri: string;
}

export interface Tokens {
  access_token: string;
  refresh_token: string;
  id_token: string;
  expires_in: number;
}

/** Where a request ended up: at one of Doorward's pages, or at a redirect that leaves it. */
export interface Stop {
  url: string;
  status: number;
  headers: Headers;
  html: string;
}

const unescaped = (text: string) =>
  text
    .replaceAll('&quot;', '"')
    .replaceAll('&#39;', "'")
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');

export const claimsOf = (jwt: string) =>
  JSON.parse(Buffer.from(jwt.split('.')[1]!, 'base64url').toString());

/** A browser without JavaScript: a cookie jar, redirects and forms. Given several nodes, each request goes to the next. */
export class Person {
  readonly cookies = new Map<string, string>();
  /** Sent with every request. */
  headers: Record<string, string> = {};
  private readonly nodes: Doorward[];
  private turn = 0;

  constructor(nodes: Doorward | Doorward[]) {
    this.nodes = [nodes].flat();
  }

  get issuer() {
    return this.nodes[0]!.env.DOORWARD_URL!;
  }

  get cookieHeader() {
    return [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
  }

  /** One request, without cookies, to a path or an address under the issuer. */
  fetch(address: string, init: RequestInit = {}) {
    const node = this.nodes[this.turn++ % this.nodes.length]!;
    const path = address.startsWith('/') ? address : address.slice(this.issuer.length);
    return fetch(node.url + path, { redirect: 'manual', ...init });
  }

  /** Follows redirects as long as they stay within Doorward, and not into the console's files. */
  async open(address: string, form?: Record<string, string>): Promise<Stop> {
    const url = address.startsWith('/') ? this.issuer + address : address;
    const response = await this.fetch(url, {
      headers: { cookie: this.cookieHeader, ...this.headers },
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
    });
    for (const cookie of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie)!;
      if (value) this.cookies.set(name!, value);
      else this.cookies.delete(name!);
    }
    const { status, headers } = response;
    const html = await response.text();
    const next = headers.get('location');
    if (next?.startsWith(`${this.issuer}/`) && !next.startsWith(`${this.issuer}/admin`)) {
      return this.open(next);
    }
    return { url: next ?? url, status, headers, html };
  }

  /** Posts the page's first form, or the one whose action ends in `action`, with its hidden fields. */
  submit(page: Stop, fields: Record<string, string> = {}, action = '') {
    const forms = [...page.html.matchAll(/<form[^>]*action="([^"]*)"(.*?)<\/form>/gs)];
    const form = forms.find(([, address]) => address!.endsWith(action));
    if (!form) throw new Error(`${page.url} (${page.status}) has no such form: ${textOf(page)}`);
    const hidden = [...form[2]!.matchAll(/type="hidden"\s+name="([^"]*)"\s+value="([^"]*)"/g)];
    return this.open(new URL(unescaped(form[1]!), page.url).href, {
      ...Object.fromEntries(hidden.map(([, name, value]) => [name, unescaped(value!)])),
      ...fields,
    });
  }

  /** Begins the code flow with PKCE. `redeem` takes the stop at the application's callback. */
  async authorize(client: Client, parameters: Record<string, string> = {}) {
    const verifier = randomBytes(32).toString('base64url');
    const query = new URLSearchParams({
      client_id: client.code,
      redirect_uri: client.redirectUri,
      response_type: 'code',
      scope: 'openid profile email',
      code_challenge: createHash('sha256').update(verifier).digest('base64url'),
      code_challenge_method: 'S256',
      ...parameters,
    });
    const page = await this.open(`/oauth/authorize?${query}`);
    const redeem = (callback: Stop, overrides: Record<string, string> = {}) => {
      const code = new URL(callback.url).searchParams.get('code');
      if (!code)
        throw new Error(`No code at ${callback.url} (${callback.status}): ${textOf(callback)}`);
      return this.post('/oauth/token', client, {
        grant_type: 'authorization_code',
        code,
        redirect_uri: client.redirectUri,
        code_verifier: verifier,
        ...overrides,
      });
    };
    return { page, redeem };
  }

  /** The whole flow. Without an account, the browser must be signed in already. */
  async signIn(client: Client, account?: string, password = '', parameters = {}): Promise<Tokens> {
    const { page, redeem } = await this.authorize(client, parameters);
    const isAsked = account !== undefined && page.status === 200;
    const { status, body } = await redeem(
      isAsked ? await this.submit(page, { account, password }) : page,
    );
    if (status !== 200) throw new Error(`The token endpoint answered ${JSON.stringify(body)}`);
    return body;
  }

  /** Returns the headers with which the console calls `/graphql`. */
  async signInToConsole(account = 'admin', password = ADMIN_PASSWORD) {
    const end = await this.submit(await this.open('/oauth/console/login'), { account, password });
    if (!this.cookies.has('doorward_console')) throw new Error(`Not signed in: ${textOf(end)}`);
    return { cookie: this.cookieHeader, 'x-doorward-console': '1' };
  }

  /** A call by the application itself, to the token, introspection or revocation endpoint. */
  async post(path: string, client: Omit<Client, 'redirectUri'>, form: Record<string, string>) {
    const response = await this.fetch(path, {
      method: 'POST',
      headers: client.secret ? { authorization: basic(client.code, client.secret) } : {},
      body: new URLSearchParams({ ...(!client.secret && { client_id: client.code }), ...form }),
    });
    const text = await response.text();
    return { status: response.status, body: text ? JSON.parse(text) : undefined };
  }

  refresh(client: Client, refreshToken: string) {
    return this.post('/oauth/token', client, {
      grant_type: 'refresh_token',
      refresh_token: refreshToken,
    });
  }

  logOut(idToken: string, parameters: Record<string, string> = {}) {
    return this.open(
      `/oauth/logout?${new URLSearchParams({ id_token_hint: idToken, ...parameters })}`,
    );
  }
}

/** What a person reads on the page. */
export const textOf = ({ html }: Stop) =>
  unescaped(
    html
      .replace(/<head>.*<\/head>|<[^>]*>/gs, ' ')
      .replace(/\s+/g, ' ')
      .trim(),
  );

export const keyOn = ({ html }: Stop) => /id="key"\s*>([^<]+)/.exec(html)![1]!;
export const recoveryCodesOn = (page: Stop) => textOf(page).match(/\b\w{5}-\w{5}\b/g)!;

/** Real tokens, from a new browser. */
export const signIn = (
  nodes: Doorward | Doorward[],
  client: Client,
  account: string,
  password: string,
) => new Person(nodes).signIn(client, account, password);

export async function machineToken(
  nodes: Doorward | Doorward[],
  client: Omit<Client, 'redirectUri'>,
) {
  const { status, body } = await new Person(nodes).post('/oauth/token', client, {
    grant_type: 'client_credentials',
  });
  if (status !== 200) throw new Error(`The token endpoint answered ${JSON.stringify(body)}`);
  return body.access_token as string;
}

import type { Access, Profile, Reason } from '../answers.js';
import { queryAccess } from '../client/access.js';
import { DoorwardError, refusalError } from '../error.js';
import { loginAddress, type SignInOptions } from '../sign-in/login-address.js';

/** Where a browser gets its menu and buttons, and how it signs in and out. */
export interface AccessSource {
  /** Rejects with a `DoorwardError`. */
  load(page: string | undefined): Promise<Access & { user?: Profile }>;
  /** Sends a request to your backend in the person's name. */
  fetch(request: Request): Promise<Response>;
  signIn(wish: SignInOptions): void;
  signOut(): void;
}

const TIMEOUT = 10_000;

/** For a backend that serves the SDK's sign-in routes at `authUrl`. The browser holds no token. */
export function backendSource(authUrl = '/auth'): AccessSource {
  return {
    async load(page) {
      const query = page === undefined ? '' : `?${new URLSearchParams({ page })}`;
      const response = await fetch(`${authUrl}/access${query}`, {
        credentials: 'include',
        signal: AbortSignal.timeout(TIMEOUT),
      });
      if (response.ok) return (await response.json()) as Access;
      const { status } = response;
      const reason = await reasonOf(response);
      throw new DoorwardError(`${authUrl}/access answered ${status}.`, { status, reason });
    },
    fetch: (request) => fetch(request, { credentials: 'include' }),
    signIn: (wish) => location.assign(loginAddress(authUrl, wish)),
    signOut() {
      const address = new URL(`${authUrl}/logout`, location.href);
      // A page's `form-action 'self'`, which Helmet sets, would stop a form's redirect to Doorward.
      if (address.origin === location.origin) return location.assign(address.href);
      // A form sends `Origin`, by which a backend on another origin knows a trusted front end.
      const form = document.createElement('form');
      form.method = 'post';
      form.action = address.href;
      document.body.appendChild(form).submit();
    },
  };
}

export interface TokenSourceOptions extends Pick<AccessSource, 'signIn' | 'signOut'> {
  /** Doorward's public address. */
  url: string;
  resourceId: string;
  token(): string | null | undefined | Promise<string | null | undefined>;
}

/** For a front end that signs in by itself, as a public client, and asks Doorward directly. */
export function tokenSource(options: TokenSourceOptions): AccessSource {
  const url = options.url.replace(/\/+$/, '');
  return {
    async load(page) {
      const token = await options.token();
      if (!token) throw refusalError('TOKEN_MISSING');
      const endpoint = { url, authorization: `Bearer ${token}`, timeout: TIMEOUT };
      return queryAccess(endpoint, { resourceId: options.resourceId }, page);
    },
    async fetch(request) {
      const token = await options.token();
      if (token) request.headers.set('authorization', `Bearer ${token}`);
      return fetch(request);
    },
    signIn: (wish) => options.signIn(wish),
    signOut: () => options.signOut(),
  };
}

/** The reason in a refusal by one of the SDK's guards, or in a gateway's step-up challenge. */
export async function reasonOf(response: Response): Promise<Reason | undefined> {
  const challenge = response.headers.get('www-authenticate');
  if (challenge?.includes('insufficient_user_authentication')) return 'MFA_REQUIRED';
  const body: unknown = await response
    .clone()
    .json()
    .catch(() => undefined);
  return (Object(body) as { reason?: Reason }).reason;
}

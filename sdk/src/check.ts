import type { Decision, Reason } from './answers.js';
import { type Client, UNAVAILABLE } from './client/client.js';
import { toDoorwardError } from './error.js';
import { type Incoming, json, redirect, type Verdict } from './exchange.js';
import type { Settings } from './options.js';
import type { SignInFlow } from './sign-in/flow.js';
import { loginAddress } from './sign-in/login-address.js';
import { isCrossOrigin } from './sign-in/origins.js';
import type { CurrentSession } from './sign-in/sessions.js';

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

const CHALLENGES: Partial<Record<Reason, string>> = {
  TOKEN_MISSING: 'Bearer',
  // RFC 9470
  MFA_REQUIRED: 'Bearer error="insufficient_user_authentication", acr_values="mfa"',
};

/** Judges a request by its bearer token or, without one, by the sign-in routes' cookie. */
export async function check(
  request: Incoming,
  settings: Settings,
  client: Client,
  flow: SignInFlow | undefined,
): Promise<Verdict> {
  const decide = (token?: string): Promise<Decision> =>
    client.authorize({ method: request.method, path: request.url, token });

  const bearer = /^Bearer +(\S.*)$/i.exec(request.header('authorization') ?? '')?.[1];
  if (bearer || !flow) return verdictOf(await decide(bearer), bearer);

  if (!SAFE_METHODS.has(request.method) && isCrossOrigin(request, flow.site)) {
    // Another site may call what is open to all, but never in the person's name.
    const decision = await decide();
    const forged = decision.reason === 'TOKEN_MISSING' && flow.sessions.isSentWith(request);
    return verdictOf(forged ? { ...decision, reason: 'CROSS_ORIGIN', status: 403 } : decision);
  }

  let current: CurrentSession;
  try {
    current = await flow.sessions.current(request);
  } catch (error) {
    settings.onError(toDoorwardError(error));
    return verdictOf(UNAVAILABLE);
  }
  const token = current.session?.accessToken;
  const decision = await decide(token);
  if (decision.status === 401 && isNavigation(request)) {
    const wish = { returnTo: request.url, stepUp: decision.reason === 'MFA_REQUIRED' };
    const response = redirect(loginAddress(flow.site.authPath, wish), current.cookies);
    return { allowed: false, response };
  }
  return verdictOf(decision, token, current.cookies);
}

function isNavigation(request: Incoming): boolean {
  return request.method === 'GET' && /^text\/html\b/.test(request.header('accept') ?? '');
}

function verdictOf(decision: Decision, token?: string, cookies: readonly string[] = []): Verdict {
  const { allowed, reason, status, subject } = decision;
  if (allowed) return { allowed, subject, token, cookies };
  const response = json(status, { reason }, cookies);
  if (status !== 401) return { allowed, response };
  const challenge = CHALLENGES[reason] ?? 'Bearer error="invalid_token"';
  const headers = { ...response.headers, 'www-authenticate': challenge };
  return { allowed, response: { ...response, headers } };
}

import type { Decision, Reason } from './answers.js';
import { type Client, UNAVAILABLE } from './client/client.js';
import { toDoorwardError } from './error.js';
import { type PlainRequest, json, redirect, type Verdict } from './exchange.js';
import type { Settings } from './options.js';
import { readingsOf } from './readings.js';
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
  request: PlainRequest,
  settings: Settings,
  client: Client,
  flow: SignInFlow | undefined,
): Promise<Verdict> {
  const readings = readingsOf(request);
  async function decide(token?: string): Promise<Decision> {
    let decision = UNAVAILABLE;
    for (const reading of readings) {
      decision = await client.authorize({ ...reading, token });
      if (!decision.allowed) break;
    }
    return decision;
  }

  const bearer = /^Bearer +(\S.*)$/i.exec(request.header('authorization') ?? '')?.[1];
  if (bearer || !flow) return verdictOf(await decide(bearer), bearer);

  // A WebSocket opens with a GET, and CORS does not apply to it.
  const mayWrite =
    readings.some(({ method }) => !SAFE_METHODS.has(method)) || request.header('upgrade');
  if (mayWrite && isCrossOrigin(request, flow.site)) {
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

function isNavigation(request: PlainRequest): boolean {
  return request.method === 'GET' && /^text\/html\b/.test(request.header('accept') ?? '');
}

function verdictOf(decision: Decision, token?: string, cookies: readonly string[] = []): Verdict {
  const { allowed, reason, status, subject } = decision;
  if (allowed) return { allowed, subject, accessToken: token, cookies };
  const response = json(status, { reason }, cookies);
  if (status !== 401) return { allowed, response };
  const challenge = CHALLENGES[reason] ?? 'Bearer error="invalid_token"';
  const headers = { ...response.headers, 'www-authenticate': challenge };
  return { allowed, response: { ...response, headers } };
}

import type { IncomingHttpHeaders } from 'node:http';
import { acceptsSecret } from '../applications/client-secrets.js';
import type { CheckedToken } from '../decision/caller.js';
import { isTokenCurrent } from '../decision/identify.js';
import { apiKeyHashKey } from '../decision/keys.js';
import type { Policy } from '../decision/policy.js';
import type { ApplicationRecord } from '../decision/records.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { AccessTokens } from '../oauth/access-tokens.js';
import { ConsoleSessions } from '../oauth/console-sessions.js';
import { findByName } from '../policy/names.js';
import { basicOf, bearerOf, isBasic } from '../secrets/authorization-header.js';
import { hashSecret } from '../secrets/random-secrets.js';
import type { Services } from '../services.js';
import { isUsable, Viewer, type Principal } from './viewer.js';

/** A credential was sent, and is no good. */
export class BadCredential extends Error {}

/** A page of another origin cannot send this header with the cookie, since CORS never allows it. */
const CONSOLE_HEADER = 'x-doorward-console';

/** Who is calling `/graphql`, under a policy that is up to date. Throws `BadCredential`. */
export function authenticate(
  services: Services,
  headers: IncomingHttpHeaders,
): MaybePromise<Viewer> {
  return andThen(services.policies.fresh(), (policy) =>
    andThen(principalOf(services, policy, headers), (principal) => new Viewer(policy, principal)),
  );
}

export function principalOf(
  services: Services,
  policy: Policy,
  headers: IncomingHttpHeaders,
): MaybePromise<Principal> {
  const { authorization } = headers;
  if (authorization === undefined) {
    if (headers[CONSOLE_HEADER] === undefined) return { kind: 'anonymous' };
    const session = services.get(ConsoleSessions).check(headers.cookie);
    return andThen(session, (token) => current(policy, token, 'Sign in to the console again.'));
  }
  if (isBasic(authorization)) {
    const application = applicationOf(policy, authorization);
    if (!application) throw new BadCredential('The application code or secret is wrong.');
    return { kind: 'application', applicationId: application.id };
  }
  const bearer = bearerOf(authorization);
  if (!bearer) throw new BadCredential('The Authorization header must be Basic or Bearer.');
  const key = policy.table('apiKey').find(apiKeyHashKey(hashSecret(bearer)));
  if (key && isUsable(key, Date.now())) return { kind: 'apiKey', apiKeyId: key.id };
  return andThen(services.get(AccessTokens).check(bearer), (token) =>
    current(policy, token, 'The API key or token is wrong, or no longer valid.'),
  );
}

function current(policy: Policy, token: CheckedToken, otherwise: string): Principal {
  if (token.kind === 'token' && isTokenCurrent(policy, token)) return token;
  throw new BadCredential(otherwise);
}

/**
 * The application whose code and secret a `Basic` header holds. A disabled one is still
 * recognised, so that its backend hears APPLICATION_DISABLED.
 */
export function applicationOf(
  policy: Policy,
  header: string | undefined,
): ApplicationRecord | undefined {
  const pair = basicOf(header ?? '');
  if (!pair) return undefined;
  const [code, secret] = pair;
  const application = findByName(policy, 'application', code);
  return application && acceptsSecret(application, secret) ? application : undefined;
}

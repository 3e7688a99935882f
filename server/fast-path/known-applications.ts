import type { IncomingHttpHeaders } from 'node:http';
import { principalOf } from '../administration/authenticate.js';
import type { Principal } from '../administration/viewer.js';
import { memo } from '../decision/memo.js';
import type { Policy } from '../decision/policy.js';
import type { MaybePromise } from '../maybe-promise.js';
import type { Services } from '../services.js';

const MOST_REMEMBERED = 1000;

/** By `Authorization` header. A change to any application makes a new table, and so a new map. */
const knownUnder = memo((_applications: object) => new Map<string, Principal>());

/** `principalOf`, without hashing an application's secret again for every request. */
export function rememberedPrincipalOf(
  services: Services,
  policy: Policy,
  headers: IncomingHttpHeaders,
): MaybePromise<Principal> {
  const { authorization = '' } = headers;
  const applications = policy.table('application');
  const known = knownUnder(applications);
  const remembered = known.get(authorization);
  if (remembered) return remembered;
  const now = Date.now();
  const principal = principalOf(services, policy, headers);
  if (principal instanceof Promise || principal.kind !== 'application') return principal;
  // During a rotation's overlap, the answer depends on the clock too.
  const secrets = applications.get(principal.applicationId)?.secrets ?? [];
  const isLasting = secrets.every(({ expiresAt }) => expiresAt === null || expiresAt <= now);
  if (isLasting && known.size < MOST_REMEMBERED) known.set(authorization, principal);
  return principal;
}

import type { IncomingHttpHeaders } from 'node:http';
import { principalOf } from '../administration/authenticate.js';
import { Viewer } from '../administration/viewer.js';
import { memo } from '../decision/memo.js';
import type { Policy } from '../decision/policy.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import type { Services } from '../services.js';

const MOST_REMEMBERED = 1000;

/** By `Authorization` header. Every write makes a new policy, and so a new map. */
const knownUnder = memo((_policy: Policy) => new Map<string, Viewer>());

/** Who is calling under this policy, without hashing an application's secret for every request. */
export function viewerUnder(
  services: Services,
  policy: Policy,
  headers: IncomingHttpHeaders,
): MaybePromise<Viewer> {
  const { authorization = '' } = headers;
  const known = knownUnder(policy);
  const remembered = known.get(authorization);
  if (remembered) return remembered;
  const now = Date.now();
  return andThen(principalOf(services, policy, headers), (principal) => {
    const viewer = new Viewer(policy, principal);
    if (principal.kind !== 'application' || known.size >= MOST_REMEMBERED) return viewer;
    // During a rotation's overlap, the answer depends on the clock too.
    const secrets = policy.table('application').get(principal.applicationId)?.secrets ?? [];
    if (secrets.every(({ expiresAt }) => expiresAt === null || expiresAt <= now)) {
      known.set(authorization, viewer);
    }
    return viewer;
  });
}

import type { FastifyInstance } from 'fastify';
import { memo } from '../decision/memo.js';
import type { Policy } from '../decision/policy.js';
import type { ApplicationRecord } from '../decision/records.js';
import type { ReadonlyTable } from '../decision/table.js';
import type { Services } from '../services.js';

const SHARED_ROUTES = /^\/(graphql|oauth\/|\.well-known\/)/;

const frontEndOrigins = memo((applications: ReadonlyTable<ApplicationRecord>) => {
  const addresses = [...applications.values()]
    .filter((application) => application.enabled)
    .flatMap(({ frontendUrl, redirectUris }) => [
      ...redirectUris,
      ...(frontendUrl ? [frontendUrl] : []),
    ]);
  return new Set(addresses.map((address) => new URL(address).origin));
});

export const isRegisteredOrigin = (policy: Policy, origin: string): boolean =>
  frontEndOrigins(policy.table('application')).has(origin);

/** Lets registered front ends call with a bearer token. Cookies are never allowed across origins. */
export function allowRegisteredOrigins(app: FastifyInstance, services: Services): void {
  app.addHook('onRequest', async (request, reply) => {
    const { origin } = request.headers;
    if (!SHARED_ROUTES.test(request.url)) return;
    // On the raw response, so that they also reach routes that answer past Fastify.
    reply.raw.setHeader('vary', 'Origin');
    if (origin === undefined) return;
    const policy = await services.policies.fresh();
    const isRegistered = isRegisteredOrigin(policy, origin);
    if (isRegistered) reply.raw.setHeader('access-control-allow-origin', origin);
    if (request.method !== 'OPTIONS') return;
    if (isRegistered) {
      reply.header('access-control-allow-methods', 'GET, POST');
      reply.header('access-control-allow-headers', 'authorization, content-type');
      reply.header('access-control-max-age', '600');
    }
    return reply.code(isRegistered ? 204 : 403).send();
  });
}

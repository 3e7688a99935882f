import { applicationOf } from '../administration/authenticate.js';
import { Decisions } from '../authorization/decisions.js';
import type { Decision } from '../decision/decide.js';
import type { Feature } from '../feature.js';
import { decisionHeaders } from './decision-headers.js';
import {
  HEADER_FAMILIES,
  misconfigured,
  type Reading,
  readingsOf,
  soleHeader,
} from './original-request.js';

/** `Authorization` is taken: it holds the token of the gateway's client. */
const GATEWAY_CREDENTIALS = 'X-Doorward-Authorization';

/** Forward auth, for nginx's `auth_request`, Caddy and Traefik. */
export const gateway: Feature = {
  routes(app, services) {
    const decisions = services.get(Decisions);

    for (const [name, family] of Object.entries(HEADER_FAMILIES)) {
      app.get(`/forward-auth/${name}`, async (request, reply) => {
        const policy = await services.policies.fresh();
        const application = applicationOf(policy, soleHeader(request.raw, GATEWAY_CREDENTIALS));
        if (!application) {
          throw misconfigured(
            `${GATEWAY_CREDENTIALS} must hold an application's code and secret, as Basic credentials.`,
          );
        }
        const [asSent, ...others] = readingsOf(request.raw, family);
        const token = /^bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1];
        const caller = await decisions.callerOf({ token });
        const decide = (reading: Reading): Decision =>
          decisions.decide(policy, { resourceId: application.resourceId, ...reading }, caller);
        let decision = decide(asSent);
        for (const reading of others) if (decision.allowed) decision = decide(reading);
        reply.headers(decisionHeaders(decision));
        // Without a body, nginx keeps the connection for its next check.
        if (decision.allowed) return reply.send();
        // nginx turns any other refusal, such as a malformed path's 400, into a 500.
        return reply.code(decision.status === 401 ? 401 : 403).send({ reason: decision.reason });
      });
    }
  },
};

import type { FastifyReply, FastifyRequest } from 'fastify';
import { applicationOf, BadCredential } from '../administration/authenticate.js';
import { Decisions } from '../authorization/decisions.js';
import type { Feature } from '../feature.js';
import { LIMITS } from '../graphql/limits.js';
import { HttpError } from '../http/http-error.js';
import { Evaluator } from './evaluator.js';

const METADATA = '/.well-known/authzen-configuration';
const EVALUATION = '/access/v1/evaluation';
const EVALUATIONS = '/access/v1/evaluations';

/** The OpenID AuthZEN Authorization API 1.0. */
export const authzen: Feature = {
  routes(app, services) {
    const { url, basePath } = services.config;

    async function evaluatorFor(request: FastifyRequest, reply: FastifyReply): Promise<Evaluator> {
      const policy = await services.policies.fresh();
      const application = applicationOf(policy, request.headers.authorization);
      if (application) return new Evaluator(services.get(Decisions), policy, application);
      reply.header('www-authenticate', 'Basic realm="Doorward"');
      throw new BadCredential("Send the application's code and secret as Basic credentials.");
    }

    // The specification echoes any id, also one too odd for Doorward's own logs.
    app.addHook('onRequest', async (request, reply) => {
      reply.header('x-request-id', request.headers['x-request-id'] ?? request.id);
    });

    const options = {
      bodyLimit: LIMITS.backendBody,
      // Before a stranger's body is read. The handler asks again, since a body can be slow to come.
      async onRequest(request: FastifyRequest, reply: FastifyReply): Promise<void> {
        await evaluatorFor(request, reply);
        if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
          throw new HttpError(400, 'BAD_REQUEST', 'The Content-Type must be application/json.');
        }
      },
    };
    app.post(EVALUATION, options, async (request, reply) =>
      (await evaluatorFor(request, reply)).one(request.body),
    );
    app.post(EVALUATIONS, options, async (request, reply) =>
      (await evaluatorFor(request, reply)).many(request.body),
    );

    // With a path prefix, clients look for the metadata with the prefix after it, as in RFC 8414.
    for (const path of new Set([METADATA, METADATA + basePath])) {
      app.get(path, () => ({
        policy_decision_point: url,
        access_evaluation_endpoint: url + EVALUATION,
        access_evaluations_endpoint: url + EVALUATIONS,
      }));
    }
  },
};

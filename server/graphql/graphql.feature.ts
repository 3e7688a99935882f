import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyError, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import { authenticate } from '../administration/authenticate.js';
import type { Feature } from '../feature.js';
import { describeFailure, HttpError } from '../http/http-error.js';
import { Context } from './context.js';
import { failureBody, formatError } from './format-error.js';
import { checkQueryLimits } from './query-limits.js';
import { graphqlBodyOf } from './read-request.js';
import { ServedSchema } from './served-schema.js';

export const graphql: Feature = {
  async routes(app, services) {
    const apollo = new ApolloServer<Context>({
      schema: services.get(ServedSchema).schema,
      introspection: true,
      includeStacktraceInErrorResponses: false,
      persistedQueries: false,
      stopOnTerminationSignals: false,
      logger: services.log,
      formatError: (formatted, error) => formatError(formatted, error, services.log),
      plugins: [
        ApolloServerPluginCacheControlDisabled(),
        ApolloServerPluginLandingPageDisabled(),
        ApolloServerPluginSchemaReportingDisabled(),
        ApolloServerPluginUsageReportingDisabled(),
      ],
    });
    await apollo.start();
    services.onClose(() => apollo.stop());

    app.removeAllContentTypeParsers();
    app.addContentTypeParser('application/json', ({ raw }: FastifyRequest) =>
      graphqlBodyOf(services, raw),
    );
    app.setErrorHandler((error: FastifyError, request, reply) => {
      if (error instanceof GraphQLError) return reply.code(400).send({ errors: [error.toJSON()] });
      const failure = describeFailure(error, request.log);
      return reply.code(failure.status).send(failureBody(failure));
    });

    const execute = fastifyApolloHandler(apollo, {
      context: (request) => Promise.resolve(request.getDecorator<Context>('graphqlContext')),
    });
    app.decorateRequest('graphqlContext', null);
    app.post('/graphql', async function (request, reply) {
      // Judged only now, since a slow sender could have held the body back for minutes.
      const viewer = await authenticate(services, request.headers);
      const { query, variables } = (request.body ?? {}) as Record<string, unknown>;
      if (typeof query !== 'string') {
        throw new HttpError(400, 'BAD_REQUEST', 'The body must be a JSON object with a `query`.');
      }
      checkQueryLimits(query, (variables ?? {}) as Record<string, unknown>);
      const origin = { address: request.ip, requestId: request.id };
      request.setDecorator('graphqlContext', new Context(services, viewer, origin));
      reply.header('cache-control', 'no-store');
      // Every GraphQL client takes plain JSON, and the fast path sends nothing else.
      request.raw.headers.accept = 'application/json';
      return execute.call(this, request, reply);
    });
    app.get('/graphql', (_request, reply) => {
      reply.header('allow', 'POST');
      throw new HttpError(
        405,
        'BAD_REQUEST',
        'Send GraphQL as a JSON POST. The console has an explorer.',
      );
    });
  },
};

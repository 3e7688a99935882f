import type { RequestListener } from 'node:http';
import fastify, { LogController, type FastifyBaseLogger } from 'fastify';
import { FastPath } from '../fast-path/fast-path.js';
import { LIMITS } from '../graphql/limits.js';
import type { Services } from '../services.js';
import { allowRegisteredOrigins } from './cors.js';
import { describeFailure } from './http-error.js';
import { requestIdOf } from './request-id.js';
import { RequestLog } from './request-log.js';

/** A proxy may pass the public path prefix on, or strip it. */
export function withoutPrefix(url: string, basePath: string): string {
  if (basePath === '' || !url.startsWith(basePath)) return url;
  const rest = url.slice(basePath.length);
  if (rest === '' || rest.startsWith('?')) return `/${rest}`;
  return rest.startsWith('/') ? rest : url;
}

/** Gathers every feature's routes. */
export async function createRequestListener(services: Services): Promise<RequestListener> {
  const { config } = services;
  const app = fastify({
    loggerInstance: services.log as FastifyBaseLogger,
    // Fastify's own lines hold the query string, and with it codes and tokens.
    logController: new LogController({
      disableRequestLogging: true,
      requestIdLogLabel: 'requestId',
    }),
    bodyLimit: LIMITS.anonymousBody,
    trustProxy: config.trustedProxies.length > 0 && [...config.trustedProxies],
    genReqId: requestIdOf,
    rewriteUrl: (request) => withoutPrefix(request.url ?? '/', config.basePath),
  });

  app.addHook('onRequest', (request, reply, done) => {
    reply.raw.setHeader('x-request-id', request.id);
    reply.raw.setHeader('x-content-type-options', 'nosniff');
    done();
  });
  const requestLog = services.get(RequestLog);
  app.addHook('onResponse', (request, reply, done) => {
    requestLog.note({
      requestId: request.id,
      method: request.method,
      route: request.routeOptions.url ?? '(none)',
      status: reply.statusCode,
      milliseconds: reply.elapsedTime,
      address: request.ip,
    });
    done();
  });
  allowRegisteredOrigins(app, services);
  app.setErrorHandler((error, request, reply) => {
    const { status, code, message } = describeFailure(error, request.log);
    return reply.code(status).send({ error: code, message });
  });
  app.setNotFoundHandler((_request, reply) =>
    reply.code(404).send({ error: 'NOT_FOUND', message: 'Doorward has nothing at this address.' }),
  );

  app.get('/healthz', () => ({ status: 'alive' }));
  app.get('/readyz', async () => {
    await services.policies.fresh();
    return { status: 'ready' };
  });
  for (const feature of services.features) {
    await app.register(async (scope) => feature.routes?.(scope, services));
  }
  await app.ready();
  return services.get(FastPath).aheadOf((request, response) => app.routing(request, response));
}

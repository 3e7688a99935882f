import type { RequestListener } from 'node:http';
import cookies from '@fastify/cookie';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Services } from '../../services.js';
import { PageVisit } from '../../sign-ins/pages/page-visit.js';
import { encodedBasic, refuseSecretInAddress } from '../client-authentication.js';
import { answerInOAuthErrors } from '../oauth-error.js';
import { SigningKeys } from '../signing-keys.js';
import type * as Factory from './create-provider.js';
import { AUTHORIZATION_PATH, exchanges, JWKS_PATH, TOKEN_PATH } from './exchange.js';

/** On Node 20 the library prints a warning as it loads, which would break the log's JSON lines. */
async function loadLibrary({ log }: Services): Promise<typeof Factory> {
  const { warn } = console;
  console.warn = (message: unknown) => log.debug(String(message));
  return import('./create-provider.js').finally(() => (console.warn = warn));
}

/** A provider's keys are fixed, so each set of keys gets its own. The library loads on first use. */
function currentProvider(services: Services): () => Promise<RequestListener> {
  let library: Promise<typeof Factory> | undefined;
  let current: { keyIds: string; listener: RequestListener } | undefined;
  return async () => {
    const { createProvider } = await (library ??= loadLibrary(services));
    const keys = await services.get(SigningKeys).fresh();
    const keyIds = keys.map(({ id }) => id).join();
    if (current?.keyIds !== keyIds) current = { keyIds, listener: createProvider(services, keys) };
    return current.listener;
  };
}

export async function providerRoutes(app: FastifyInstance, services: Services): Promise<void> {
  const provider = currentProvider(services);
  const { protocol, host } = new URL(services.config.url);
  await app.register(cookies);
  answerInOAuthErrors(app);
  // oidc-provider reads the body itself, up to 56 KB.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _payload, done) => done(null));

  const handOver = async (request: FastifyRequest, reply: FastifyReply): Promise<void> => {
    refuseSecretInAddress(request);
    const policy = await services.policies.fresh();
    const frame = new PageVisit(services, policy, request, reply);
    const path = request.routeOptions.url ?? '';
    const signedIn = path === AUTHORIZATION_PATH ? await frame.signedIn() : undefined;
    const listener = await provider();
    const { raw } = request;
    exchanges.set(raw, { policy, visitor: frame.visitor, frame, signedIn });

    // It builds its addresses from the request, so the request is made to look like the public one.
    const url = path + request.url.replace(/^[^?]*/, '');
    Object.assign(raw, { url, originalUrl: undefined, baseUrl: services.config.basePath });
    raw.headers['x-forwarded-proto'] = protocol.slice(0, -1);
    raw.headers['x-forwarded-host'] = host;
    delete raw.headers.origin;
    // Java's HTTP client prefers HTML by default, and would get its errors as a page.
    if (path !== AUTHORIZATION_PATH) raw.headers.accept = 'application/json';
    raw.headers.authorization &&= encodedBasic(policy, raw.headers.authorization);
    reply.hijack();
    listener(raw, reply.raw);
  };
  app.get('/.well-known/openid-configuration', handOver);
  app.get('/.well-known/oauth-authorization-server', handOver);
  app.get(JWKS_PATH, handOver);
  app.get(AUTHORIZATION_PATH, handOver);
  app.post(TOKEN_PATH, handOver);
}

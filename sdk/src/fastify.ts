import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import type { Subject } from './answers.js';
import type { Doorward } from './doorward.js';
import type { PlainRequest, PlainResponse } from './exchange.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** Set by Doorward's guard. Null for nobody, on an `ANONYMOUS` rule. */
    subject?: Subject | null;
    /** Set by Doorward's guard: the caller's access token. */
    accessToken?: string;
  }
}

type Hook = (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>;

/** An `onRequest` hook that lets a request through only if Doorward allows it. */
export function guard(doorward: Doorward): Hook {
  return async (request, reply) => {
    const verdict = await doorward.check(plainRequest(request));
    if (!verdict.allowed) return send(reply, verdict.response);
    request.subject = verdict.subject;
    request.accessToken = verdict.accessToken;
    for (const cookie of verdict.cookies) reply.header('set-cookie', cookie);
  };
}

/** A plugin with `login`, `callback`, `logout` and `access`. Register it outside the guard's scope. */
export function signInRoutes(doorward: Doorward): FastifyPluginAsync {
  const routes = doorward.signInRoutes();
  return async (app) => {
    // A logout form's body is not read, and so needs no parser.
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', (_request, _body, done) => done(null));
    for (const url of routes.paths) {
      app.route({
        method: ['GET', 'POST'],
        url,
        async handler(request, reply) {
          const answer = await routes.handle(plainRequest(request));
          if (answer) return send(reply, answer);
          reply.callNotFound();
          return reply;
        },
      });
    }
  };
}

function plainRequest({ method, originalUrl, headers }: FastifyRequest): PlainRequest {
  return { method, url: originalUrl, header: (name) => headers[name]?.toString() };
}

function send(
  reply: FastifyReply,
  { status, headers, cookies, body }: PlainResponse,
): FastifyReply {
  for (const cookie of cookies) reply.header('set-cookie', cookie);
  return reply.code(status).headers(headers).send(body);
}

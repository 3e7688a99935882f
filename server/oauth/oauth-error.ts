import type { FastifyInstance } from 'fastify';
import { describeFailure } from '../http/http-error.js';

export class OAuthError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    description: string,
    /** For the `WWW-Authenticate` header. */
    readonly challenge?: string,
  ) {
    super(description);
  }
}

/** Makes a Fastify scope tell every failure in RFC 6749's shape. */
export function answerInOAuthErrors(app: FastifyInstance): void {
  app.setErrorHandler((error, request, reply) => {
    if (error instanceof OAuthError) {
      if (error.challenge) reply.header('www-authenticate', error.challenge);
      return reply.code(error.status).send({ error: error.code, error_description: error.message });
    }
    const { status, message } = describeFailure(error, request.log);
    const serverFault = status === 503 ? 'temporarily_unavailable' : 'server_error';
    const code = status < 500 ? 'invalid_request' : serverFault;
    return reply.code(status).send({ error: code, error_description: message });
  });
}

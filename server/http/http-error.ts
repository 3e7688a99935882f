import type { BaseLogger } from 'pino';
import { BadCredential } from '../administration/authenticate.js';
import { UnavailableError } from '../errors/unavailable-error.js';
import { logFailure } from '../log.js';

/** A refusal whose message the caller may read. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** What to tell the caller of any failure. An unexpected one is logged, and told blandly. */
export function describeFailure(error: unknown, log: Pick<BaseLogger, 'error'>): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof BadCredential) return new HttpError(401, 'UNAUTHENTICATED', error.message);
  const { statusCode = 500, message = '' } = error as { statusCode?: number; message?: string };
  if (statusCode < 500) return new HttpError(statusCode, 'BAD_REQUEST', message);
  logFailure(log, error, 'a request failed');
  return error instanceof UnavailableError
    ? new HttpError(503, 'UNAVAILABLE', message)
    : new HttpError(
        500,
        'INTERNAL_SERVER_ERROR',
        'Doorward could not answer. Its log has the cause.',
      );
}

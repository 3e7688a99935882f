import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { BaseLogger } from 'pino';
import { Mistake } from '../errors/mistake.js';
import { UnavailableError } from '../errors/unavailable-error.js';
import type { HttpError } from '../http/http-error.js';
import { logFailure } from '../log.js';

const LONGEST_MESSAGE = 1000;

/** What the caller is told of an error. An unexpected one is logged, and told blandly. */
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
  log: Pick<BaseLogger, 'error'>,
): GraphQLFormattedError {
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
  const reworded = (code: string, message: string): GraphQLFormattedError => ({
    ...formatted,
    message,
    extensions: { code },
  });

  if (cause instanceof Mistake) {
    const code = cause.problems[0]?.code ?? 'INVALID';
    return reworded(code === 'INVALID' ? 'BAD_USER_INPUT' : code, cause.message);
  }
  if (cause instanceof GraphQLError) {
    // graphql-js quotes a faulty variable whole, with any token or password in it.
    const message = formatted.message.replace(
      / got invalid value .*?( at "[^"]*")?; (?=[A-Z])/s,
      ' is invalid$1; ',
    );
    return { ...formatted, message: message.slice(0, LONGEST_MESSAGE) };
  }
  logFailure(log, cause, 'a GraphQL field failed', { path: formatted.path });
  return cause instanceof UnavailableError
    ? reworded('UNAVAILABLE', cause.message)
    : reworded('INTERNAL_SERVER_ERROR', 'Doorward could not answer. Its log has the cause.');
}

/** The body for a request that failed before any field was run. */
export const failureBody = ({ code, message }: HttpError): { errors: GraphQLFormattedError[] } => ({
  errors: [{ message, extensions: { code } }],
});

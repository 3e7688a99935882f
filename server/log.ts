import { destination, pino, type Logger } from 'pino';
import type { Config } from './config/config.js';

/** Only these parts of an error are logged: drivers hang SQL parameters and commands on theirs. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const cause = error.cause === undefined ? undefined : describeError(error.cause);
  return { type: error.name, message: error.message, stack: error.stack, cause };
}

/** One JSON object a line, on standard error. */
export function createLog(config: Config): Logger {
  return pino(
    {
      level: config.logLevel,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
    },
    destination(2),
  );
}

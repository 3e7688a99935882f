import { destination, pino, type BaseLogger, type Logger } from 'pino';
import type { Config } from './config/config.js';
import { UnavailableError } from './errors/unavailable-error.js';

const OUTAGE_LINE_INTERVAL = 5000;
const outagesLoggedAt = new Map<string, number>();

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

/** While a store is down every request fails alike, so that is logged only every few seconds. */
export function logFailure(
  log: Pick<BaseLogger, 'error'>,
  err: unknown,
  message: string,
  details: object = {},
): void {
  if (err instanceof UnavailableError) {
    if (Date.now() - (outagesLoggedAt.get(err.message) ?? 0) < OUTAGE_LINE_INTERVAL) return;
    outagesLoggedAt.set(err.message, Date.now());
  }
  log.error({ err, ...details }, message);
}

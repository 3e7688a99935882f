import { createConnection, type ConnectionOptions } from 'mysql2/promise';
import { UnavailableError } from '../errors/unavailable-error.js';
import { DatabaseOutage } from './database-outage.js';
import { afterSilence } from './deadline.js';

const SUSPICIOUS_SILENCE = 2000;
/** Longer than MySQL lets a statement wait for a lock. */
const LONGEST_STATEMENT = 120_000;

const LOCK_WAIT_TIMEOUT = 1205;
const DEADLOCK = 1213;
/** Too many connections, shutting down, read-only, interrupted, killed, or out of space. */
const OUT_OF_SERVICE = [1040, 1203, 1053, 1290, 1792, 1836, 1317, 1927, 4031, 1021, 1114];

interface DriverError {
  readonly errno?: number;
  readonly fatal?: boolean;
  readonly syscall?: string;
}

/** Tells a database that is out of service from a statement that is wrong. */
export function explainFailure(error: unknown): unknown {
  const cause = ((error as { driverError?: unknown }).driverError ?? error) as DriverError;
  const { errno = 0, fatal, syscall } = cause;
  if (errno === LOCK_WAIT_TIMEOUT || errno === DEADLOCK) {
    return new UnavailableError('The database is busy with another write. Try again.', { cause });
  }
  return (fatal ?? syscall) || OUT_OF_SERVICE.includes(errno) ? new DatabaseOutage(cause) : error;
}

/**
 * A statement may rightly wait long, behind a big import. So silence alone fails nothing: the
 * watchdog asks on a new connection whether MySQL is still there.
 */
export class MysqlWatchdog {
  private probing: Promise<unknown> | undefined;

  constructor(private readonly options: ConnectionOptions) {}

  /** Calls `giveUp` if MySQL turns out to be gone before the returned function is called. */
  watch(giveUp: (error: UnavailableError) => void): () => void {
    const since = Date.now();
    let isWatching = true;
    const look = async (): Promise<void> => {
      const isOverdue = Date.now() - since > LONGEST_STATEMENT;
      const failure = isOverdue ? new Error('A statement got no answer.') : await this.probe();
      if (!isWatching) return;
      if (failure) giveUp(new DatabaseOutage(failure));
      else cancel = afterSilence(SUSPICIOUS_SILENCE, () => void look());
    };
    let cancel = afterSilence(SUSPICIOUS_SILENCE, () => void look());
    return () => {
      isWatching = false;
      cancel();
    };
  }

  /** The failure, if there is one. A refusal by MySQL itself shows that it lives. */
  private probe(): Promise<unknown> {
    return (this.probing ??= createConnection(this.options)
      .then((connection) => connection.on('error', () => undefined).end())
      .catch((error: DriverError) => ((error.errno ?? 0) > 0 ? undefined : error))
      .finally(() => (this.probing = undefined)));
  }
}

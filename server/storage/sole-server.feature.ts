import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { StartupError } from '../errors/startup-error.js';
import type { Feature } from '../feature.js';

/**
 * A second server on an embedded store would never hear of the first one's sign-outs. The lock is
 * SQLite's, on an empty file, so the system frees it however the process ends.
 */
export const soleServer: Feature = {
  start(services) {
    const { databaseUrl, dataDir } = services.config;
    if (databaseUrl) return;
    const file = join(dataDir, 'server.lock');
    appendFileSync(file, '', { mode: 0o600 });
    const lock = new Sqlite(file, { timeout: 0 });
    services.onClose(() => void lock.close());
    try {
      lock.pragma('journal_mode = MEMORY');
      lock.exec('BEGIN EXCLUSIVE');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'SQLITE_BUSY') throw error;
      throw new StartupError(
        `Another Doorward is serving DOORWARD_DATA_DIR (${dataDir}). More than one node needs MySQL and Redis.`,
      );
    }
  },
};

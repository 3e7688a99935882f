import Sqlite from 'better-sqlite3';
import { workerData } from 'node:worker_threads';

// It gives up soon if a backup is reading, since writers wait meanwhile.
const database = new Sqlite(workerData as string, { fileMustExist: true, timeout: 200 });
database.pragma('synchronous = FULL');
database.pragma('wal_checkpoint(TRUNCATE)');
database.close();

import { once } from 'node:events';
import { open, type FileHandle } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';

const LARGEST = 16 * 1024 * 1024;
const PAUSE_BETWEEN_CHECKPOINTS = 2000;

/**
 * The SQLite driver waits for the disk on the thread that also decides: half a second after a large
 * import. So SQLite is told not to, and both kinds of waiting are done here, on other threads.
 */
export class WriteAheadLog {
  static readonly PRAGMAS = [
    'journal_mode = WAL',
    'synchronous = NORMAL',
    'wal_autocheckpoint = 0',
  ];
  private nextCheckpointAt = 0;

  private constructor(
    private readonly databaseFile: string,
    private readonly file: FileHandle,
  ) {}

  /** A connection must be open: SQLite then keeps the file. It holds no lock on this one. */
  static async open(databaseFile: string): Promise<WriteAheadLog> {
    return new WriteAheadLog(databaseFile, await open(`${databaseFile}-wal`, 'r+'));
  }

  /** Once it resolves, all that was committed before survives a power cut. */
  flush(): Promise<void> {
    return this.file.datasync();
  }

  /** Moves a log that has grown large into the database file. No write may run meanwhile. */
  async checkpointIfDue(): Promise<void> {
    if (Date.now() < this.nextCheckpointAt || (await this.file.stat()).size < LARGEST) return;
    this.nextCheckpointAt = Date.now() + PAUSE_BETWEEN_CHECKPOINTS;
    const thread = new URL('./checkpoint-thread.js', import.meta.url);
    await once(new Worker(thread, { workerData: this.databaseFile }), 'exit');
  }

  close(): Promise<void> {
    return this.file.close();
  }
}

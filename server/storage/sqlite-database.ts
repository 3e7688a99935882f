import { Mutex } from 'async-mutex';
import type Sqlite from 'better-sqlite3';
import { DataSource, type EntityManager } from 'typeorm';
import type { Database, Work } from './database.js';
import type { StoreSchema } from './open-database.js';
import { StatementCounter } from './statement-counter.js';
import { WriteAheadLog } from './write-ahead-log.js';

/**
 * TypeORM runs everything on one SQLite connection, where a statement joins whatever transaction
 * is open and is lost with its rollback. So writers take turns, and readers get a second connection.
 */
export class SqliteDatabase implements Database {
  readonly dialect = 'sqlite';
  private readonly turns = new Mutex();

  private constructor(
    private readonly writing: DataSource,
    private readonly reading: DataSource,
    private readonly log: WriteAheadLog,
    private readonly counter: StatementCounter,
  ) {}

  static async open(file: string, schema: StoreSchema): Promise<SqliteDatabase> {
    const logger = new StatementCounter();
    const connect = (...pragmas: string[]): Promise<DataSource> =>
      new DataSource({
        type: 'better-sqlite3',
        database: file,
        logger,
        ...schema,
        prepareDatabase: (db: Sqlite.Database) => pragmas.forEach((pragma) => db.pragma(pragma)),
      }).initialize();
    const writing = await connect(...WriteAheadLog.PRAGMAS);
    await writing.runMigrations({ transaction: 'all' });
    const reading = await connect('query_only = ON');
    return new SqliteDatabase(writing, reading, await WriteAheadLog.open(file), logger);
  }

  get reader(): EntityManager {
    return this.reading.manager;
  }

  get statementCount(): number {
    return this.counter.count;
  }

  transaction<T>(work: Work<T>): Promise<T> {
    return this.turns.runExclusive(async () => {
      await this.log.checkpointIfDue();
      const result = await this.writing.transaction(work);
      await this.log.flush();
      return result;
    });
  }

  snapshot<T>(work: Work<T>): Promise<T> {
    return this.transaction(work);
  }

  close(): Promise<void> {
    return this.turns.runExclusive(async () => {
      await this.log.close();
      await this.reading.destroy();
      await this.writing.destroy();
    });
  }
}

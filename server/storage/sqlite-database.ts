import { Mutex } from 'async-mutex';
import type Sqlite from 'better-sqlite3';
import { DataSource, type EntityManager } from 'typeorm';
import type { Database, Work } from './database.js';
import type { StoreSchema } from './open-database.js';
import { StatementCounter } from './statement-counter.js';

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
    const writing = await connect('journal_mode = WAL', 'synchronous = FULL');
    await writing.runMigrations({ transaction: 'all' });
    return new SqliteDatabase(writing, await connect('query_only = ON'), logger);
  }

  get reader(): EntityManager {
    return this.reading.manager;
  }

  get statementCount(): number {
    return this.counter.count;
  }

  transaction<T>(work: Work<T>): Promise<T> {
    return this.turns.runExclusive(() => this.writing.transaction(work));
  }

  snapshot<T>(work: Work<T>): Promise<T> {
    return this.transaction(work);
  }

  close(): Promise<void> {
    return this.turns.runExclusive(async () => {
      await this.reading.destroy();
      await this.writing.destroy();
    });
  }
}

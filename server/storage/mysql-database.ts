import { DataSource, type EntityManager } from 'typeorm';
import type { Database, Work } from './database.js';
import type { StoreSchema } from './open-database.js';
import { StatementCounter } from './statement-counter.js';

const MIGRATION_LOCK = "CONCAT('doorward.', MD5(DATABASE()))";

export class MysqlDatabase implements Database {
  readonly dialect = 'mysql';

  private constructor(
    private readonly source: DataSource,
    private readonly counter: StatementCounter,
  ) {}

  static async open(url: string, schema: StoreSchema): Promise<MysqlDatabase> {
    const logger = new StatementCounter();
    const source = await new DataSource({
      type: 'mysql',
      url,
      charset: 'utf8mb4_bin',
      bigNumberStrings: false,
      logger,
      ...schema,
    }).initialize();
    // Nodes that start together take turns; the later ones find nothing left to do.
    const lockHolder = source.createQueryRunner();
    try {
      await lockHolder.query(`SELECT GET_LOCK(${MIGRATION_LOCK}, 600)`);
      await source.runMigrations({ transaction: 'none' });
    } finally {
      await lockHolder.query(`SELECT RELEASE_LOCK(${MIGRATION_LOCK})`);
      await lockHolder.release();
    }
    return new MysqlDatabase(source, logger);
  }

  get reader(): EntityManager {
    return this.source.manager;
  }

  get statementCount(): number {
    return this.counter.count;
  }

  transaction<T>(work: Work<T>): Promise<T> {
    return this.source.transaction('READ COMMITTED', work);
  }

  snapshot<T>(work: Work<T>): Promise<T> {
    return this.source.transaction('REPEATABLE READ', work);
  }

  close(): Promise<void> {
    return this.source.destroy();
  }
}

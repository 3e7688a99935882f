import type { ConnectionOptions } from 'mysql2';
import { MigrationExecutor, type EntityManager } from 'typeorm';
import type { MysqlAddress } from '../config/store-addresses.js';
import { UnavailableError } from '../errors/unavailable-error.js';
import type { Database, Work } from './database.js';
import { MysqlSource } from './mysql-source.js';
import type { StoreSchema } from './open-database.js';
import { StatementCounter } from './statement-counter.js';

const MIGRATION_LOCK = "LEFT(CONCAT('doorward.', DATABASE()), 64)";
const CONNECT_TIMEOUT = 3000;

/** Readers have a pool of their own, so that writers waiting for a lock cannot starve them. */
export class MysqlDatabase implements Database {
  readonly dialect = 'mysql';

  private constructor(
    private readonly writing: MysqlSource,
    private readonly reading: MysqlSource,
    private readonly counter: StatementCounter,
  ) {}

  static async open({ tls, ...place }: MysqlAddress, schema: StoreSchema): Promise<MysqlDatabase> {
    const logger = new StatementCounter();
    const connection: ConnectionOptions = {
      ...place,
      charset: 'utf8mb4_bin',
      connectTimeout: CONNECT_TIMEOUT,
      ...(tls && { ssl: { rejectUnauthorized: true, verifyIdentity: true } }),
    };
    const connect = (): Promise<MysqlSource> =>
      new MysqlSource(connection, { logger, ...schema }).initialize();
    const writing = await connect();
    try {
      await migrate(writing);
      return new MysqlDatabase(writing, await connect(), logger);
    } catch (error) {
      await writing.destroy();
      throw error;
    }
  }

  get reader(): EntityManager {
    return this.reading.manager;
  }

  get statementCount(): number {
    return this.counter.count;
  }

  async transaction<T>(work: Work<T>): Promise<T> {
    let isCommitting = false;
    try {
      return await this.writing.transaction('READ COMMITTED', async (manager) => {
        const result = await work(manager);
        isCommitting = true;
        return result;
      });
    } catch (cause) {
      if (!isCommitting) throw cause;
      throw new UnavailableError(
        'MySQL did not confirm the change, which may or may not have been saved. Look before trying again.',
        { cause },
      );
    }
  }

  snapshot<T>(work: Work<T>): Promise<T> {
    return this.reading.transaction('REPEATABLE READ', work);
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.reading.destroy(), this.writing.destroy()]);
  }
}

/** Nodes that start together take turns; the later ones find nothing left to do. */
async function migrate(source: MysqlSource): Promise<void> {
  source.isWatched = false;
  const lockHolder = source.createQueryRunner();
  try {
    const [lock] = (await lockHolder.query(`SELECT GET_LOCK(${MIGRATION_LOCK}, 600) AS held`)) as {
      held: number | null;
    }[];
    if (lock?.held !== 1) throw new Error('another node has been migrating it for ten minutes');
    // On the lock's own connection, so that no migration goes on without it.
    const migrations = new MigrationExecutor(source, lockHolder);
    migrations.transaction = 'none';
    await migrations.executePendingMigrations();
  } finally {
    await lockHolder.query(`SELECT RELEASE_LOCK(${MIGRATION_LOCK})`);
    await lockHolder.release();
    source.isWatched = true;
  }
}

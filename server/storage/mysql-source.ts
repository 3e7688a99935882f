import type { ConnectionOptions, PoolConnection } from 'mysql2';
import { DataSource, type DataSourceOptions, type QueryRunner } from 'typeorm';
import { explainFailure, MysqlWatchdog } from './mysql-watchdog.js';

/** A node that loses power closes no connection. By default MySQL would keep its locks for hours. */
const LONGEST_IDLE_SECONDS = 300;
/** The pool drops idle connections before MySQL does, which it does only if `maxIdle` is below the limit. */
const POOL = { connectionLimit: 10, maxIdle: 9, idleTimeout: 60_000 };

/** Whatever the server's defaults: values are never cut short, and a backslash escapes, as the driver expects. */
const SESSION = `SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION',
  SESSION wait_timeout = ${LONGEST_IDLE_SECONDS}`;

/** A pool whose statements fail with an `UnavailableError`, and soon, when MySQL is gone. */
export class MysqlSource extends DataSource {
  /** Off during migrations, which take as long as they take. */
  isWatched = true;
  private readonly watchdog: MysqlWatchdog;
  private readonly prepared = new WeakSet<PoolConnection>();

  constructor(
    connection: ConnectionOptions,
    more: Pick<DataSourceOptions, 'entities' | 'migrations' | 'logger'>,
  ) {
    const { database } = connection;
    const extra = { ...connection, ...POOL };
    super({ type: 'mysql', database, bigNumberStrings: false, extra, ...more });
    this.watchdog = new MysqlWatchdog(connection);
  }

  override createQueryRunner(): QueryRunner {
    const runner = super.createQueryRunner();
    const query = runner.query.bind(runner) as (...operands: unknown[]) => Promise<unknown>;
    const connect = (): Promise<PoolConnection> => runner.connect() as Promise<PoolConnection>;
    let abandoned: Error | undefined;

    const run = async (operands: unknown[]): Promise<unknown> => {
      const connection = await connect();
      if (abandoned) throw abandoned;
      if (!this.prepared.has(connection)) {
        await connection.promise().query(SESSION);
        this.prepared.add(connection);
      }
      return query(...operands);
    };

    const watched = (...operands: unknown[]): Promise<unknown> =>
      new Promise((resolve, reject) => {
        if (abandoned) return reject(abandoned);
        const abandon = (error: Error): void => {
          reject((abandoned = error));
          // It must not go back to the pool with a statement or a transaction still open.
          connect().then(
            (connection) => connection.destroy(),
            () => undefined,
          );
        };
        const cancel = this.isWatched ? this.watchdog.watch(abandon) : undefined;
        run(operands)
          .then(resolve, (error: unknown) => {
            const explained = explainFailure(error) as Error;
            // After a failover the old server may stay up, read-only: connect anew.
            if (explained === error) reject(explained);
            else abandon(explained);
          })
          .finally(cancel);
      });

    return Object.assign(runner, { query: watched });
  }
}

import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { createConnection } from 'mysql2/promise';
import type { Doorward } from './doorward.js';

type Run = (sql: string) => Promise<any[]>;

/** Reaches past the server into its store, whichever kind it is. */
export async function withSql<T>({ env }: Doorward, work: (run: Run) => Promise<T>): Promise<T> {
  if (env.DOORWARD_DATABASE_URL) {
    const connection = await createConnection(env.DOORWARD_DATABASE_URL);
    return work(async (sql) => (await connection.query(sql))[0] as any[]).finally(() =>
      connection.end(),
    );
  }
  const database = new Sqlite(join(env.DOORWARD_DATA_DIR!, 'doorward.sqlite'));
  return work(async (sql) => {
    const statement = database.prepare(sql);
    return statement.reader ? statement.all() : [statement.run()];
  }).finally(() => database.close());
}

import 'reflect-metadata';
import { existsSync, readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import type { EntityManager } from 'typeorm';
import type { Config } from '../config/config.js';
import { secretFileOf, storeFileOf } from '../config/data-folder.js';
import { StartupError } from '../errors/startup-error.js';
import { UnavailableError } from '../errors/unavailable-error.js';
import { createLog } from '../log.js';
import { chunksOf, insertTuples } from './bulk.js';
import type { LeaseEntity } from './lease.entity.js';
import { openDatabase } from './open-database.js';
import { openSharedState } from './open-shared-state.js';
import { headOf } from './policy-head.js';
import type { SharedState } from './shared-state.js';

export interface MovedTable {
  readonly table: string;
  readonly rows: number;
}

/**
 * Copies the embedded store in `config.dataDir` to the cluster that `config` names, in one
 * transaction. The embedded store stays as it is. Every refusal is a `StartupError`.
 */
export async function moveToMysql(config: Config): Promise<MovedTable[]> {
  checkSettings(config);
  openAlone(config).close();
  // Brings the source up to the same migration as the target.
  await (await openDatabase({ ...config, databaseUrl: undefined })).close();
  const source = openAlone(config);
  const target = await openDatabase(config);
  let shared: SharedState | undefined;
  try {
    const log = createLog(config);
    shared = await openSharedState(config, target, log);
    const moved = await target.transaction((manager) => copyTables(source, manager));
    await carrySignIns(source, shared).catch((err: unknown) =>
      log.warn({ err }, 'the store has moved, but people will have to sign in again'),
    );
    return moved;
  } catch (error) {
    if (error instanceof StartupError) throw error;
    const { message } = error as Error;
    throw new StartupError(
      error instanceof UnavailableError ? message : `Nothing was moved: ${message}.`,
    );
  } finally {
    source.close();
    await shared?.close();
    await target.close();
  }
}

function checkSettings(config: Config): void {
  if (!config.databaseUrl) {
    throw new StartupError(
      'Set DOORWARD_DATABASE_URL, DOORWARD_REDIS_URL and DOORWARD_SECRET as the cluster will have them.',
    );
  }
  if (!existsSync(storeFileOf(config))) {
    throw new StartupError(`DOORWARD_DATA_DIR (${config.dataDir}) holds no embedded store.`);
  }
  const file = secretFileOf(config);
  if (existsSync(file) && readFileSync(file, 'utf8').trim() !== config.secret) {
    throw new StartupError(`DOORWARD_SECRET must be the text in ${file}, which sealed the keys.`);
  }
}

/** A server that went on writing to the source would lose those writes. */
function openAlone(config: Config): Sqlite.Database {
  const source = new Sqlite(storeFileOf(config), { timeout: 0 });
  try {
    source.pragma('locking_mode = EXCLUSIVE');
    return source.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    source.close();
    const { code, message } = error as NodeJS.ErrnoException;
    throw new StartupError(
      code === 'SQLITE_BUSY'
        ? 'The embedded store is in use. Stop Doorward first.'
        : `The embedded store cannot be read: ${message}.`,
    );
  }
}

async function copyTables(source: Sqlite.Database, target: EntityManager): Promise<MovedTable[]> {
  const countIn = async (table: string): Promise<number> => {
    const [row] = await target.query<{ n: number }[]>(`SELECT COUNT(*) AS n FROM \`${table}\``);
    return Number(row?.n);
  };
  const notEmpty = new StartupError(
    'The database at DOORWARD_DATABASE_URL is not empty. Give a new one, on which Doorward has not run.',
  );
  // The policy lock keeps out a node that starts meanwhile.
  await target.query('UPDATE policy_head SET revision = revision WHERE id = 1');
  if ((await headOf(target)) !== 0) throw notEmpty;
  await target.query('DELETE FROM policy_head');

  const tables = source
    .prepare<[], string>(
      `SELECT name FROM sqlite_master WHERE type = 'table'
       AND name <> 'migrations' AND name NOT LIKE 'sqlite%' ORDER BY name`,
    )
    .pluck()
    .all();
  for (const table of tables) if ((await countIn(table)) > 0) throw notEmpty;

  const moved: MovedTable[] = [];
  for (const table of tables) {
    const select = source.prepare<[], unknown[]>(`SELECT * FROM \`${table}\``).raw();
    const columns = select.columns().map(({ name }) => name);
    await insertTuples(target, table, columns, select.iterate());
    const rows = source.prepare<[], number>(`SELECT COUNT(*) FROM \`${table}\``).pluck().get() ?? 0;
    const arrived = await countIn(table);
    if (arrived !== rows) throw new Error(`${arrived} of the ${rows} rows of ${table} arrived`);
    moved.push({ table, rows });
  }
  return moved;
}

async function carrySignIns(source: Sqlite.Database, shared: SharedState): Promise<void> {
  const leases = source
    .prepare<[number], LeaseEntity>('SELECT * FROM leases WHERE deadline > ?')
    .all(Date.now());
  for (const chunk of chunksOf(leases, 10)) {
    await Promise.all(
      chunk.map((one) => shared.startLease(one.id, one.idleTimeout, one.expiresAt)),
    );
  }
}

import type { Config } from '../config/config.js';
import { storeFileOf } from '../config/data-folder.js';
import { readMysqlAddress } from '../config/store-addresses.js';
import { StartupError } from '../errors/startup-error.js';
import { exportsOf } from '../modules.js';
import type { EntityClass } from './bulk.js';
import type { Database } from './database.js';
import { SqliteDatabase } from './sqlite-database.js';

export interface StoreSchema {
  entities: EntityClass[];
  migrations: (new () => object)[];
}

/** Opens the configured store and brings its tables up to date. */
export async function openDatabase(config: Config): Promise<Database> {
  const schema: StoreSchema = {
    entities: await exportsOf('server', '.entity.js'),
    migrations: await exportsOf('migrations', '.js'),
  };
  let database: Database | undefined;
  try {
    database = await connect(config, schema);
    await refuseNewerStore(database, schema);
    return database;
  } catch (error) {
    await database?.close();
    const setting = config.databaseUrl ? 'DOORWARD_DATABASE_URL' : 'DOORWARD_DATA_DIR';
    const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    throw new StartupError(`The store at ${setting} cannot be opened: ${message || code}.`);
  }
}

async function connect(config: Config, schema: StoreSchema): Promise<Database> {
  if (!config.databaseUrl) return SqliteDatabase.open(storeFileOf(config), schema);
  // Only a cluster pays for loading the MySQL client.
  const { MysqlDatabase } = await import('./mysql-database.js');
  return MysqlDatabase.open(readMysqlAddress(config.databaseUrl), schema);
}

/** It may hold restrictions that this release would overlook, and drop on its next write. */
async function refuseNewerStore(database: Database, { migrations }: StoreSchema): Promise<void> {
  const applied = await database.reader.query<{ name: string }[]>('SELECT name FROM migrations');
  const unknown = applied.find(({ name }) => !migrations.some((known) => known.name === name));
  if (!unknown) return;
  throw new Error(
    `a newer release of Doorward has migrated it (${unknown.name}). Run that release, or restore a backup`,
  );
}

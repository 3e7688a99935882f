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
  try {
    if (!config.databaseUrl) return await SqliteDatabase.open(storeFileOf(config), schema);
    // Only a cluster pays for loading the MySQL client.
    const { MysqlDatabase } = await import('./mysql-database.js');
    return await MysqlDatabase.open(readMysqlAddress(config.databaseUrl), schema);
  } catch (error) {
    const setting = config.databaseUrl ? 'DOORWARD_DATABASE_URL' : 'DOORWARD_DATA_DIR';
    const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    throw new StartupError(`The store at ${setting} cannot be opened: ${message || code}.`);
  }
}

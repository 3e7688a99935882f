import { existsSync } from 'node:fs';
import type { Config } from '../config/config.js';
import { storeFileOf } from '../config/data-folder.js';
import { Failure } from './exit-codes.js';

/** Run in the wrong folder, a command would otherwise make an empty store and report success. */
export function expectEmbeddedStore(config: Config): void {
  if (existsSync(storeFileOf(config))) return;
  throw new Failure(
    `There is no store in ${config.dataDir}. Set DOORWARD_DATA_DIR as for the server.`,
  );
}

import { randomBytes } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StartupError } from '../errors/startup-error.js';
import type { Config } from './config.js';

export const storeFileOf = (config: Config): string => join(config.dataDir, 'doorward.sqlite');
export const secretFileOf = (config: Config): string => join(config.dataDir, 'secret');

/** Makes the embedded store's folder and files, for their owner only, and returns the secret. */
export function prepareSecret(config: Config): string {
  if (config.databaseUrl && config.secret) return config.secret;
  try {
    mkdirSync(config.dataDir, { recursive: true, mode: 0o700 });
    // SQLite gives its journal files the mode of the main file.
    appendFileSync(storeFileOf(config), '', { mode: 0o600 });
    if (config.secret) return config.secret;
    const file = secretFileOf(config);
    if (!existsSync(file)) {
      writeFileSync(file, randomBytes(32).toString('base64url'), { mode: 0o600, flush: true });
    }
    return readFileSync(file, 'utf8').trim();
  } catch (error) {
    throw new StartupError(`DOORWARD_DATA_DIR cannot be used: ${(error as Error).message}.`);
  }
}

import Sqlite from 'better-sqlite3';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readConfig, type Config } from '../config/config.js';
import { secretFileOf, storeFileOf } from '../config/data-folder.js';
import { expectEmbeddedStore } from './existing-store.js';
import { EXIT, Failure } from './exit-codes.js';
import { remark, report, say } from './terminal.js';

function secretOf(config: Config): string {
  if (config.secret) return config.secret;
  if (existsSync(secretFileOf(config))) return readFileSync(secretFileOf(config), 'utf8');
  throw new Failure('Set DOORWARD_SECRET as for the server: a backup is of no use without it.');
}

function copyStore(from: Config, to: Config): void {
  writeFileSync(secretFileOf(to), secretOf(from), { mode: 0o600, flush: true });
  writeFileSync(storeFileOf(to), '', { mode: 0o600 });
  const store = new Sqlite(storeFileOf(from), { readonly: true, fileMustExist: true });
  try {
    // It reads one snapshot. SQLite's backup API would start over after every concurrent write.
    store.pragma('synchronous = FULL');
    store.prepare('VACUUM INTO ?').run(storeFileOf(to));
  } finally {
    store.close();
  }
}

/** The backup is itself a data folder. It gets its name only once it is whole. */
export function backUp(given: string, options: { json?: boolean }): void {
  const config = readConfig(process.env);
  if (config.databaseUrl) {
    throw new Failure(
      'This store is in MySQL. Back it up with `mysqldump --single-transaction --hex-blob`, and keep DOORWARD_SECRET with the dump.',
    );
  }
  expectEmbeddedStore(config);
  const folder = resolve(given);
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new Failure(`${folder} already exists. Name a new folder.`, EXIT.usage);
  }

  remark(`Copying ${storeFileOf(config)}…`);
  let partial: string | undefined;
  try {
    mkdirSync(dirname(folder), { recursive: true });
    partial = mkdtempSync(`${folder}.partial-`);
    copyStore(config, { ...config, dataDir: partial });
    renameSync(partial, folder);
  } catch (error) {
    if (partial) rmSync(partial, { recursive: true, force: true });
    throw error instanceof Failure
      ? error
      : new Failure(`No backup was made: ${(error as Error).message}.`);
  }

  const bytes = statSync(storeFileOf({ ...config, dataDir: folder })).size;
  report(options, { folder, bytes }, () => {
    say(`Backed up ${(bytes / 2 ** 20).toFixed(1)} MB to ${folder}.`);
    say('It holds the secret: keep it private. To restore, use a copy of it as DOORWARD_DATA_DIR.');
  });
}

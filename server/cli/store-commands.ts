import type { Command } from 'commander';
import { JSON_OPTION } from './remote.js';
import type { ResetOptions } from './reset-admin.js';
import { counted, report, say, withProgress } from './terminal.js';

async function moveStore(options: { json?: boolean }): Promise<void> {
  const { readConfig } = await import('../config/config.js');
  const { moveToMysql } = await import('../storage/move-to-mysql.js');
  const tables = await withProgress('Moving', moveToMysql(readConfig(process.env)));
  report(options, { tables }, () => {
    const rows = tables.reduce((sum, table) => sum + table.rows, 0);
    say(`Moved ${counted(rows, 'row')} of ${counted(tables.length, 'table')}.`);
    say('Start Doorward with these settings; the embedded store was left as it was.');
  });
}

/** They take the server's own settings from the environment, and load their code only when run. */
export function addStoreCommands(program: Command): void {
  program
    .command('reset-admin [username]')
    .description('make "admin", or the named user, an administrator with a new password')
    .option('--password-stdin', 'read the password from standard input, instead of making one up')
    .option(...JSON_OPTION)
    .action(async (username: string | undefined, options: ResetOptions) =>
      (await import('./reset-admin.js')).resetAdmin(username, options),
    );

  program
    .command('backup <folder>')
    .description('copy the embedded store and its secret to a new folder, while the server runs')
    .option(...JSON_OPTION)
    .action(async (folder: string, options: { json?: boolean }) =>
      (await import('./backup.js')).backUp(folder, options),
    );

  program
    .command('move-to-mysql')
    .description('copy the embedded store, whole, into the empty database at DOORWARD_DATABASE_URL')
    .option(...JSON_OPTION)
    .action(moveStore);
}

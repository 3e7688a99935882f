import { userInfo } from 'node:os';
import { createConnection } from 'mysql2/promise';
import { findProgram } from './programs.js';
import { ServerProcess } from './server-process.js';

/** Commits outlive the process, though not the machine. */
const WITHOUT_DISK_WAITS = [
  '--innodb-flush-method=nosync',
  '--innodb-file-per-table=0',
  '--debug-no-sync',
];

export class MariadbServer extends ServerProcess {
  protected readonly readyLine = /ready for connections/;

  constructor(private readonly settings = WITHOUT_DISK_WAITS) {
    super();
  }

  /** With no accounts there are no system tables to install, and it starts in an empty folder. */
  protected command() {
    return [
      findProgram('mariadbd')!,
      '--no-defaults',
      '--skip-grant-tables',
      `--user=${userInfo().username}`,
      `--datadir=${this.folder}`,
      `--tmpdir=${this.folder}`,
      `--socket=${this.folder}/socket`,
      `--port=${this.port}`,
      '--bind-address=127.0.0.1',
      '--max-connections=500',
      '--innodb-log-file-size=32M',
      ...this.settings,
    ];
  }

  get url() {
    return `mysql://root@127.0.0.1:${this.port}`;
  }
}

/** Runs statements on a connection of their own, and returns the last one's rows. */
export async function runSql(url: string, ...statements: string[]): Promise<any> {
  const connection = await createConnection(url);
  try {
    let rows;
    for (const statement of statements) [rows] = await connection.query(statement);
    return rows;
  } finally {
    await connection.end();
  }
}

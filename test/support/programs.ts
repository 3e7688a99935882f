import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Programs that some tests need, with their Debian packages. */
export const PROGRAMS = {
  chromium: { names: ['chromium', 'chromium-browser', 'google-chrome'], debian: 'chromium' },
  mariadbd: { names: ['mariadbd'], debian: 'mariadb-server' },
  redis: { names: ['redis-server'], debian: 'redis-server' },
  nginx: { names: ['nginx'], debian: 'nginx-light' },
  caddy: { names: ['caddy'], debian: 'caddy' },
};

export type Program = keyof typeof PROGRAMS;

function isExecutable(file: string) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** From DOORWARD_TEST_CHROMIUM and the like, or from PATH. Use it with `describe.runIf`. */
export function findProgram(program: Program): string | undefined {
  const setting = process.env[`DOORWARD_TEST_${program.toUpperCase()}`];
  if (setting) return isExecutable(setting) ? setting : undefined;
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return PROGRAMS[program].names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(isExecutable);
}

// Installs the peers if they are missing, transpiles the benchmark and runs it.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const here = import.meta.dirname;
if (!existsSync(join(here, 'node_modules/casbin'))) {
  const flags = [
    '--prefix',
    here,
    '--no-package-lock',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
  ];
  execFileSync('npm', ['install', ...flags], { cwd: here, stdio: ['ignore', 2, 2] });
}

// As deep as test/support, whose files find the repository from their own place.
const outfile = join(here, '../.build/benchmark.js');
await build({
  entryPoints: [join(here, 'main.ts')],
  outfile,
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  logLevel: 'warning',
});
await import(pathToFileURL(outfile).href);

// Installs and builds whatever is missing or stale. It must run with nothing installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const NOT_SOURCE = new Set(['node_modules', 'dist', 'out', '.next', 'generated', 'next-env.d.ts']);

const script = (name) => [process.execPath, join('scripts', name)];
const npm = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm'];

/** A step is fresh while its output holds the fingerprint of its inputs. */
const STEPS = [
  {
    doing: 'Installing packages (SQLite may take two minutes to compile)',
    inputs: ['package-lock.json'],
    output: 'node_modules',
    command: [...npm, 'ci', '--include=dev'],
    // Native modules are built for one Node.js ABI.
    salt: process.versions.modules,
    // npm also runs this script, as `prepare`, at the end of its own install.
    isNeeded: !['ci', 'install'].includes(process.env.npm_command),
  },
  {
    doing: 'Building the server',
    inputs: ['server', 'migrations', 'tsconfig.json', 'scripts/build-server.js'],
    output: 'dist',
    command: script('build-server.js'),
  },
  {
    doing: 'Building the SDK',
    inputs: ['sdk', 'package-lock.json', 'scripts/build-sdk.js'],
    output: 'sdk/dist',
    command: script('build-sdk.js'),
  },
  {
    doing: 'Building the console',
    inputs: ['admin', 'schema.graphql', 'package-lock.json', 'scripts/build-console.js'],
    output: 'admin/out',
    command: script('build-console.js'),
  },
];

function* filesOf(path) {
  if (!statSync(join(root, path)).isDirectory()) return yield path;
  for (const name of readdirSync(join(root, path)).sort()) {
    if (!NOT_SOURCE.has(name)) yield* filesOf(`${path}/${name}`);
  }
}

function fingerprintOf({ inputs, salt = '' }) {
  const hash = createHash('sha256').update(salt);
  for (const file of inputs.flatMap((input) => [...filesOf(input)])) {
    hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

const stampOf = (step) => join(root, step.output, '.fingerprint');
const isFresh = (step) =>
  existsSync(stampOf(step)) && readFileSync(stampOf(step), 'utf8') === fingerprintOf(step);

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Doorward needs Node.js 20.19 or later; this is ${process.versions.node}.`);
  process.exit(1);
}

for (const step of STEPS) {
  if (isFresh(step)) continue;
  if (step.isNeeded ?? true) {
    // All on standard error, since `npm pack --json` owns the output.
    console.error(`${step.doing}...`);
    const [program, ...parameters] = step.command;
    const { status } = spawnSync(program, parameters, { cwd: root, stdio: ['ignore', 2, 2] });
    if (status !== 0) {
      console.error(`${step.doing} failed.`);
      process.exit(1);
    }
  }
  writeFileSync(stampOf(step), fingerprintOf(step));
}

// Packs Doorward and its SDK, installs each tarball in an empty folder, and uses them together.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const root = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'doorward-packages-'));
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('DOORWARD_')),
);
const API_KEY = 'package-check-only-0123456789abcdef';
const SQLITE_BINDING = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';

const run = (cwd, [program, ...args], settings) =>
  execFileSync(program, args, {
    cwd,
    env: { ...env, ...settings },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });

function packAndInstall(name, source) {
  console.log(`Packing and installing the ${name}...`);
  const project = join(scratch, name);
  mkdirSync(project);
  run(source, ['npm', 'pack', '--loglevel=error', '--pack-destination', project]);
  const [tarball] = readdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, [
    'npm',
    'install',
    `./${tarball}`,
    '--ignore-scripts',
    '--prefer-offline',
    '--no-audit',
    '--loglevel=error',
  ]);
  return project;
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function checkServer(project, url, server) {
  for (let tries = 0; !(await fetch(`${url}/readyz`).catch(() => undefined))?.ok; tries++) {
    assert(server.exitCode === null && tries < 300, 'The installed server did not start.');
    await sleep(200);
  }
  const consolePage = await (await fetch(`${url}/admin`)).text();
  const script = /<script[^>]* src="([^"]+)"/.exec(consolePage)?.[1];
  assert(script, 'The installed server has no console.');
  assert.match(
    (await fetch(new URL(script, `${url}/admin`))).headers.get('content-type'),
    /javascript/,
  );
  assert((await fetch(`${url}/.well-known/openid-configuration`)).ok, 'Discovery failed.');
  run(project, ['npx', '--no', 'doorward', 'apply', join(root, 'examples/demo-policy.yaml')], {
    DOORWARD_URL: url,
    DOORWARD_API_KEY: API_KEY,
  });
}

/** Asks the server, and starts a sign-in, which loads the SDK's ESM-only dependencies. */
const usage = (url) => `
  const doorward = sdk.createDoorward({
    url: '${url}', clientId: 'crm', clientSecret: 'demo-only-crm-secret-0123456789abcdef', appUrl: 'http://localhost:4101',
  });
  const ask = (user: string) => doorward.authorize({ method: 'POST', path: '/api/customers', user });
  const login = handlers.signInRoutes(doorward)(new Request('http://localhost:4101/auth/login'));
  Promise.all([ask('demo.seller'), ask('demo.viewer'), login]).then(([seller, viewer, { status }]) =>
    console.log(seller.reason, viewer.reason, status));`;

function checkSdk(project, url) {
  const installed = readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.');
  assert.deepEqual(installed.sort(), [
    '@doorward',
    'cookie',
    'jose',
    'oauth4webapi',
    'openid-client',
  ]);

  const sdk = join(project, 'node_modules/@doorward/sdk');
  const { exports } = JSON.parse(readFileSync(join(sdk, 'package.json'), 'utf8'));
  for (const [, file] of JSON.stringify(exports).matchAll(/"(\.\/dist[^"]+)"/g)) {
    assert(existsSync(join(sdk, file)), `The SDK's tarball lacks ${file}.`);
  }

  const imports =
    "import * as sdk from '@doorward/sdk'; import * as handlers from '@doorward/sdk/fetch';";
  for (const file of ['use.mts', 'use.cts'])
    writeFileSync(join(project, file), imports + usage(url));
  run(project, [
    join(root, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'node16',
    'use.mts',
    'use.cts',
  ]);
  // With `require` of ES modules turned off, only a true CommonJS build loads.
  for (const args of [['use.mjs'], ['--no-experimental-require-module', 'use.cjs']]) {
    assert.equal(run(project, [process.execPath, ...args]), 'GRANTED NOT_GRANTED 303\n');
  }
}

let server;
try {
  const serverProject = packAndInstall('server', root);
  // Install scripts are off because SQLite can take minutes to compile. The clone's build stands in.
  cpSync(join(root, SQLITE_BINDING), join(serverProject, SQLITE_BINDING));
  const sdkProject = packAndInstall('sdk', join(root, 'sdk'));

  const port = await freePort();
  const url = `http://localhost:${port}`;
  // What `npx doorward` runs. Started directly, so that it gets the signal to stop.
  server = spawn(join(serverProject, 'node_modules/.bin/doorward'), ['serve'], {
    cwd: serverProject,
    env: {
      ...env,
      DOORWARD_PORT: port,
      DOORWARD_ADMIN_API_KEY: API_KEY,
      DOORWARD_LOG_LEVEL: 'warn',
    },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  await checkServer(serverProject, url, server);
  checkSdk(sdkProject, url);
  console.log('Both packages work.');
} finally {
  if (server?.kill()) await once(server, 'exit');
  rmSync(scratch, { recursive: true, force: true });
}

// Starts Doorward on throw-away data, with the two demo applications. `--any-port` picks free ports.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'yaml';
import { stopRequested } from '../dist/server/stop-request.js';
import { buildApplication } from './build.js';

const USUAL_PORTS = { doorward: 4000, crm: 4101, billing: 4102 };
const START_TIMEOUT = 90_000;

const dataDir = mkdtempSync(join(tmpdir(), 'doorward-demo-'));
const children = [];
let stopping = false;

async function stop(exitCode) {
  if (stopping) return;
  stopping = true;
  await Promise.all(children.map((child) => child.kill() && once(child, 'exit')));
  rmSync(dataDir, { recursive: true, force: true });
  process.exit(exitCode);
}

async function freePort(wish) {
  const probe = createServer().listen(wish, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (wish === 0) throw error;
    return freePort(0);
  }
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function start(name, args, settings, readyUrl) {
  // The shell's own settings could point the demo at a real database.
  const inherited = Object.entries(process.env).filter(([key]) => !key.startsWith('DOORWARD_'));
  const child = spawn(process.execPath, args, {
    env: { ...Object.fromEntries(inherited), ...settings },
  });
  children.push(child);
  // Doorward logs every request. The applications speak only of faults.
  if (name !== 'Doorward') child.stderr.pipe(process.stderr);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => (output = `${output}${chunk}`.slice(-4000)));
  }
  child.on('close', () => {
    if (!stopping) console.error(`${name} stopped.\n${output}`);
    void stop(1);
  });
  for (const deadline = Date.now() + START_TIMEOUT; Date.now() < deadline; await sleep(100)) {
    if ((await fetch(readyUrl).catch(() => undefined))?.ok) return;
  }
  throw new Error(`${name} did not start.\n${output}`);
}

async function applyPolicy(url, apiKey, text) {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json' },
    body: JSON.stringify({
      query:
        'mutation ($file: FileInput!) { applyPolicy(input: { file: $file }) { errors { message } } }',
      variables: { file: { name: 'demo-policy.yaml', text } },
    }),
  });
  const { data, errors = data.applyPolicy.errors } = await response.json();
  if (errors.length > 0) throw new Error(`The demo policy was refused: ${errors[0].message}`);
}

async function main() {
  const ports = {};
  const urls = {};
  let text = readFileSync(join(import.meta.dirname, 'demo-policy.yaml'), 'utf8');
  for (const [name, usual] of Object.entries(USUAL_PORTS)) {
    ports[name] = await freePort(process.argv.includes('--any-port') ? 0 : usual);
    urls[name] = `http://localhost:${ports[name]}`;
    text = text.replace(new RegExp(`http://localhost:${usual}\\b`, 'g'), urls[name]);
  }
  const { applications, users } = parse(text);
  const adminPassword = randomBytes(12).toString('base64url');
  const apiKey = randomBytes(32).toString('hex');

  await Promise.all([
    start(
      'Doorward',
      [join(import.meta.dirname, '../bin/doorward.js'), 'serve'],
      {
        DOORWARD_PORT: ports.doorward,
        DOORWARD_DATA_DIR: dataDir,
        DOORWARD_ADMIN_PASSWORD: adminPassword,
        DOORWARD_ADMIN_API_KEY: apiKey,
      },
      `${urls.doorward}/readyz`,
    ).then(() => applyPolicy(urls.doorward, apiKey, text)),
    ...applications.map(async ({ code, name, clientSecret }) => {
      const settings = {
        PORT: ports[code],
        DOORWARD_URL: urls.doorward,
        CLIENT_SECRET: clientSecret,
      };
      await start(name, [await buildApplication(code)], settings, urls[code]);
    }),
  ]);

  console.log(`
Doorward demo

  Customers (React, Express)  ${urls.crm}
  Billing (Vue, Fastify)      ${urls.billing}
  Console                     ${urls.doorward}/admin

Accounts and passwords

${users.map(({ username, password }) => `  ${username.padEnd(14)}${password}`).join('\n')}

  admin         ${adminPassword}  (for the console)

Ctrl-C stops the demo and deletes its data.`);
}

process.on('SIGHUP', () => void stop(0));
void stopRequested(/demo\.js$/).then(() => stop(0));
await main().catch((error) => {
  console.error(error.message);
  return stop(1);
});

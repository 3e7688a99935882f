import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { BIN, cleanEnv, useDoorward } from '../support/doorward.js';
import { freePort } from '../support/free-port.js';

const doorward = useDoorward({ env: { DOORWARD_ADMIN_PASSWORD: '', DOORWARD_ADMIN_API_KEY: '' } });
const scratch = mkdtempSync(join(tmpdir(), 'doorward-start-'));
afterAll(() => rmSync(scratch, { recursive: true }));

async function refusal(env: Record<string, string>) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, 'serve'], {
    env: {
      ...cleanEnv(),
      DOORWARD_DATA_DIR: join(scratch, 'data'),
      DOORWARD_PORT: String(await freePort()),
      ...env,
    },
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect(status).toBeGreaterThan(0);
  const lines = (stdout + stderr).trim().split('\n');
  expect(lines).toHaveLength(1);
  return lines[0];
}

it("prints its address, and the first administrator's password only once", async () => {
  expect(doorward.output).toContain(doorward.url);
  await doorward.kill('SIGTERM');
  expect(doorward.process.exitCode).toBe(0);
  await doorward.start();
  expect(doorward.output.match(/admin, password: \S{20}/g)).toHaveLength(1);
  for (const path of ['/healthz', '/readyz'])
    expect((await fetch(doorward.url + path)).status).toBe(200);
});

it.skipIf(process.platform === 'win32').for(['start', 'exec --no -- doorward serve'])(
  'stops when the `npm %s` that runs it gets SIGTERM',
  async (command, { onTestFinished }) => {
    const folder = mkdtempSync(join(scratch, 'npm-'));
    // The `&&` keeps npm's shell between npm and the server, as in the real script.
    const scripts = { start: `true && node ${BIN} serve` };
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ scripts }));
    mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
    symlinkSync(BIN, join(folder, 'node_modules/.bin/doorward'));
    const env = { ...cleanEnv(), DOORWARD_PORT: String(await freePort()) };
    const npm = spawn('npm', command.split(' '), { cwd: folder, env, detached: true });
    let hasClosed = false;
    // The server shares npm's output, which so closes only when both have gone.
    const closed = once(npm, 'close').then(() => (hasClosed = true));
    onTestFinished(() => void (hasClosed || process.kill(-npm.pid!, 'SIGKILL')));
    await new Promise((ready) =>
      npm.stdout.on('data', (text) => String(text).includes('is ready') && ready(text)),
    );
    npm.kill('SIGTERM');
    await closed;
    expect(readdirSync(join(folder, 'data'))).not.toContain('doorward.sqlite-wal');
  },
);

it.skipIf(process.platform === 'win32')('keeps its data to its owner', () => {
  const folder = doorward.env.DOORWARD_DATA_DIR!;
  for (const name of ['.', ...readdirSync(folder)])
    expect(statSync(join(folder, name)).mode & 0o077, name).toBe(0);
});

it('names a taken port in one line', async () => {
  expect(await refusal({ DOORWARD_PORT: String(doorward.port) })).toContain(
    `Port ${doorward.port} is taken`,
  );
});

it('refuses to be the second server on an embedded store', async () => {
  expect(await refusal(doorward.store.env)).toContain('Another Doorward is serving');
});

it.each([
  ['DOORWARD_PORT', '40o0'],
  ['DOORWARD_URL', 'id.example.com'],
  ['DOORWARD_DATABASE_URL', 'postgres://127.0.0.1/doorward'],
  ['DOORWARD_ADMIN_API_KEY', 'short'],
  ['DOORWARD_ADMIN_PASSWORD', 'short'],
  ['DOORWARD_DATA_DIR', join(scratch, 'file', 'data')],
])('names a bad %s in one line', async (name, value) => {
  writeFileSync(join(scratch, 'file'), '');
  expect(await refusal({ [name]: value })).toContain(name);
});

import { build } from 'esbuild';
import express from 'express';
import Fastify from 'fastify';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { snippetsFor } from '../../admin/screens/application/snippets.js';
import { useDoorward } from '../support/doorward.js';

const SECRET = 'test-only-0123456789abcdef0123456789';
const SDK = join(import.meta.dirname, '../../sdk/src');
const application = {
  code: 'crm',
  resourceId: "crm's-api",
  redirectUris: ['https://crm.example.com/auth/callback'],
};

const doorward = useDoorward();

beforeAll(() =>
  doorward.apply({
    applications: [
      {
        ...application,
        clientSecret: SECRET,
        apiRules: [{ method: 'GET', pattern: '/api/customers' }],
      },
    ],
  }),
);

/** A snippet bundled with the SDK's source, which fails if it imports what the SDK lacks. */
async function compile(name, publicClient = false) {
  const stored = { ...application, publicClient, backendUrl: null, frontendUrl: null };
  const { code } = snippetsFor(stored, doorward.url).find((snippet) => snippet.name === name)!;
  const { outputFiles } = await build({
    stdin: { contents: code, loader: 'jsx', resolveDir: SDK },
    alias: { '@doorward/sdk': SDK },
    define: { 'process.env.CLIENT_SECRET': JSON.stringify(SECRET) },
    bundle: true,
    write: false,
    platform: 'node',
    external: ['react', 'vue', 'vue-router'],
    logLevel: 'silent',
  });
  return outputFiles[0]!.text;
}

const run = async (name, app) =>
  new Function('app', 'require', await compile(name))(app, createRequire(import.meta.url));

async function expectSignInStarts(origin) {
  const login = await fetch(`${origin}/auth/login`, { redirect: 'manual' });
  const authorization = await fetch(login.headers.get('location')!, { redirect: 'manual' });
  expect(authorization.status).toBeLessThan(400);
}

test('the Express snippet signs in and guards', async () => {
  const app = express();
  await run('Express', app);
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  await expectSignInStarts(origin);
  expect((await fetch(`${origin}/api/customers`)).status).toBe(401);
});

test('the Fastify snippet signs in and guards', async () => {
  const app = Fastify();
  app.addHook('onRegister', (api, { prefix }) => {
    if (prefix === '/api') api.get('/customers', () => 'unguarded');
  });
  await run('Fastify', app);
  onTestFinished(() => app.close());
  const origin = await app.listen({ port: 0, host: '127.0.0.1' });
  await expectSignInStarts(origin);
  expect((await fetch(`${origin}/api/customers`)).status).toBe(401);
});

test.each(['React', 'Vue'])('the %s snippet imports only what the SDK has', async (name) => {
  expect(await compile(name)).toContain('createAccess(backendSource())');
  expect(await compile(name, true)).toContain('createAccess(tokenSource({');
});

import { createDoorward } from '@doorward/sdk';
import { guard, signInRoutes } from '@doorward/sdk/fastify';
import Fastify from 'fastify';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addApiRoutes } from './api.js';

const port = Number(process.env.PORT ?? 4102);

const doorward = createDoorward({
  url: process.env.DOORWARD_URL ?? 'http://localhost:4000',
  clientId: 'billing',
  clientSecret: process.env.CLIENT_SECRET,
  appUrl: `http://localhost:${port}`,
  timeout: 15_000,
});

const app = Fastify();
app.register(signInRoutes(doorward));
app.register(
  async (api) => {
    api.addHook('onRequest', guard(doorward));
    addApiRoutes(api);
  },
  { prefix: '/api' },
);

for (const [url, file, type] of [
  ['/main.js', 'main.js', 'text/javascript'],
  ['/main.css', 'main.css', 'text/css'],
  ['/*', 'index.html', 'text/html'],
] as const) {
  const content = readFileSync(join(import.meta.dirname, 'public', file));
  app.get(url, (_request, reply) => reply.type(type).send(content));
}

await app.listen({ port, host: '127.0.0.1' });

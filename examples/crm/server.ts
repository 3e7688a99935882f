import { createDoorward } from '@doorward/sdk';
import { guard, signInRoutes } from '@doorward/sdk/express';
import express from 'express';
import { join } from 'node:path';
import { api } from './api.js';

const port = Number(process.env.PORT ?? 4101);
const root = join(import.meta.dirname, 'public');

const doorward = createDoorward({
  url: process.env.DOORWARD_URL ?? 'http://localhost:4000',
  clientId: 'crm',
  clientSecret: process.env.CLIENT_SECRET,
  appUrl: `http://localhost:${port}`,
  timeout: 15_000,
});

express()
  .use(signInRoutes(doorward))
  .use('/api', guard(doorward), api)
  .use(express.static(root))
  .get('/*page', (_request, response) => response.sendFile('index.html', { root }))
  .listen(port, '127.0.0.1');

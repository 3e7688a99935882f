import { createServer, type Server } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import * as forExpress from '../../sdk/src/express.js';
import * as forFastify from '../../sdk/src/fastify.js';
import * as forFetch from '../../sdk/src/fetch.js';
import type { Doorward } from '../../sdk/src/index.js';

/** One backend in each framework. Under a mounted /api, it answers with the subject and sets a cookie. */
export const BACKENDS: Record<string, (doorward: Doorward) => Server | Promise<Server>> = {
  Express(doorward) {
    const api = express
      .Router()
      .use(forExpress.guard(doorward))
      .use(({ subject, accessToken }, response) =>
        response.cookie('own', '1').json({ subject, accessToken }),
      );
    return createServer(express().use(forExpress.signInRoutes(doorward)).use('/api', api));
  },

  async Fastify(doorward) {
    const app = Fastify().register(forFastify.signInRoutes(doorward));
    await app.register(
      async (api) => {
        api.addHook('onRequest', forFastify.guard(doorward));
        api.all('/*', ({ subject, accessToken }, reply) =>
          reply.header('set-cookie', 'own=1').send({ subject, accessToken }),
        );
      },
      { prefix: '/api' },
    );
    await app.ready();
    return app.server;
  },

  Hono(doorward) {
    const auth = forFetch.signInRoutes(doorward);
    const api = new Hono<{ Variables: forFetch.Caller }>()
      .use(forFetch.honoGuard(doorward))
      .all('*', (c) =>
        c.json({ subject: c.var.subject, accessToken: c.var.accessToken }, 200, {
          'set-cookie': 'own=1',
        }),
      );
    const app = new Hono().all('/auth/*', (c) => auth(c.req.raw)).route('/api', api);
    return createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  },

  'a fetch handler'(doorward) {
    const auth = forFetch.signInRoutes(doorward);
    const api = forFetch.guard(doorward, (_request, caller) =>
      Response.json(caller, { headers: { 'set-cookie': 'own=1' } }),
    );
    const route = (request: Request) =>
      (new URL(request.url).pathname.startsWith('/auth/') ? auth : api)(request);
    return createServer(getRequestListener(route, { overrideGlobalObjects: false }));
  },
};

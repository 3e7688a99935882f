import type { FastifyInstance } from 'fastify';
import type { Feature } from '../feature.js';
import type { Services } from '../services.js';
import type { PageVisit } from '../sign-ins/pages/page-visit.js';
import { servePages } from '../sign-ins/pages/serve-pages.js';
import { deleteExpired } from '../storage/delete-expired.js';
import { ArtefactEntity } from './artefact.entity.js';
import { CONSOLE_LOGIN_PATH, logInToConsole } from './console-login.js';
import {
  CONFIRM_LOGOUT_PATH,
  confirmLogout,
  logOut,
  LOGOUT_PATH,
  logOutOfConsole,
} from './logout.js';
import { AUTHORIZATION_PATH } from './provider/exchange.js';
import { providerRoutes } from './provider/provider-routes.js';
import { SigningKeyResolver } from './signing-key.resolver.js';
import { SigningKeys } from './signing-keys.js';
import { tokenRoutes } from './token-routes.js';

const SWEEP_INTERVAL = 600_000;
/** How soon the other nodes of a cluster drop a revoked key. */
const KEY_POLL_INTERVAL = 5000;

/** A browser sends no SameSite cookie with another site's POST, but does with the GET after it. */
function repeatAsGet(visit: PageVisit): void {
  const { body, routeOptions } = visit.request;
  const names = Object.keys(Object(body) as object).filter((name) => name !== 'client_secret');
  const query = new URLSearchParams(
    names.map((name): [string, string] => [name, visit.field(name)]),
  );
  visit.redirect(`${routeOptions.url}?${query.toString()}`);
}

async function browserRoutes(app: FastifyInstance, services: Services): Promise<void> {
  const pages = await servePages(app, services);
  pages.post(AUTHORIZATION_PATH, repeatAsGet);
  pages.get(LOGOUT_PATH, logOut);
  pages.post(LOGOUT_PATH, repeatAsGet);
  pages.form(CONFIRM_LOGOUT_PATH, confirmLogout);
  pages.get(CONSOLE_LOGIN_PATH, logInToConsole);
  pages.post('/oauth/console/logout', logOutOfConsole);
}

export const oauth: Feature = {
  resolvers: [SigningKeyResolver],
  async start(services) {
    const { database, config } = services;
    const keys = services.get(SigningKeys);
    await keys.prepare();
    const keyInterval = config.redisUrl ? KEY_POLL_INTERVAL : SWEEP_INTERVAL;
    services.every(keyInterval, 'reading the signing keys', () => keys.fresh());
    services.every(SWEEP_INTERVAL, 'sweeping codes and refresh tokens', () =>
      deleteExpired(database, ArtefactEntity, 'hash'),
    );
  },
  async routes(app, services) {
    for (const routes of [providerRoutes, tokenRoutes, browserRoutes]) {
      await app.register((scope) => routes(scope, services));
    }
  },
};

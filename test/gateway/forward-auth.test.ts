import { createServer, type OutgoingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { basic, bearer, useDoorward } from '../support/doorward.js';
import { freePort } from '../support/free-port.js';
import { findProgram } from '../support/programs.js';
import { close, listen, sendRaw } from '../support/raw-http.js';
import { machineToken, signIn } from '../support/sign-in.js';
import { Caddy, Nginx, type Wiring } from './gateways.js';

const crm = {
  code: 'crm',
  secret: 'test-only-secret-0123456789abcdef0123',
  redirectUri: 'http://localhost/callback',
};
const PASSWORD = 'test-only-correct-horse';
const USERNAME = '李.ann';
const doorward = useDoorward();

let ann: { authorization: string };
let annId: string;
let backendPort: number;
let reached = 0;
const backend = createServer(async (request, response) => {
  reached += 1;
  const identity = Object.entries(request.headers).filter(([name]) => name.includes('doorward'));
  response.setHeader('content-type', 'application/json');
  response.end(
    JSON.stringify({
      url: request.url,
      identity: Object.fromEntries(identity),
      body: await text(request),
    }),
  );
});

beforeAll(async () => {
  await doorward.apply({
    applications: [
      {
        code: 'crm',
        clientSecret: crm.secret,
        redirectUris: [crm.redirectUri],
        roles: ['seller'],
        apiRules: [
          { method: 'GET', pattern: '/open/**', authType: 'ANONYMOUS' },
          { method: 'GET', pattern: '/open/机密', authType: 'DENY' },
          { method: 'GET', pattern: '/customers' },
          { method: 'POST', pattern: '/customers' },
          { method: 'DELETE', pattern: '/customers' },
          { method: 'GET', pattern: '/payouts' },
        ],
        permissions: [
          {
            code: 'sell',
            apis: ['GET /customers', 'POST /customers', { api: 'GET /payouts', signIn: 'MFA' }],
          },
        ],
      },
      { code: 'wiki', apiRules: [{ method: 'ANY', pattern: '/**', authType: 'ANONYMOUS' }] },
    ],
    roles: [{ code: 'seller', permissions: ['crm:sell'] }],
    users: [{ username: USERNAME, password: PASSWORD, roles: ['seller'] }],
  });
  ann = { authorization: bearer((await signIn(doorward, crm, USERNAME, PASSWORD)).access_token) };
  annId = (await doorward.query(`{ user(user: "${USERNAME}") { id } }`)).user.id;
  backendPort = await listen(backend);
});
afterAll(() => close(backend));

describe.each([
  ['nginx', Nginx],
  ['caddy', Caddy],
] as const)('%s, as documented', (program, Gateway) => {
  describe.runIf(findProgram(program))('in front of a backend', () => {
    const start = (wiring: Partial<Wiring> = {}) =>
      new Gateway({
        doorwardPort: doorward.port,
        backendPort,
        credentials: btoa(`crm:${crm.secret}`),
        ...wiring,
      }).start();
    let gateway: Nginx | Caddy;
    beforeAll(async () => void (gateway = await start()));
    afterAll(() => gateway?.stop());

    const send = (method: string, path: string, headers?: OutgoingHttpHeaders) =>
      sendRaw(gateway.port, method, path, headers);
    const forged = {
      'X-Doorward-User-Id': 'forged',
      'X-Doorward-Reason': 'GRANTED',
      'X-Doorward-Username': ['admin', 'root'],
      X_Doorward_Username: 'admin',
    };

    it('passes an allowed request on whole, with only the true identity', async () => {
      const response = await fetch(`http://127.0.0.1:${gateway.port}/customers?a=1`, {
        method: 'POST',
        headers: { ...ann, 'x-doorward-user-id': 'forged' },
        body: 'a new customer',
      });
      expect(await response.json()).toEqual({
        url: '/customers?a=1',
        identity: { 'x-doorward-user-id': annId, 'x-doorward-username': '%E6%9D%8E.ann' },
        body: 'a new customer',
      });
    });

    it("overwrites a client's identity headers on an anonymous route", async () => {
      const { body } = await send('GET', '/open/page', forged);
      expect(body.identity).toEqual({ 'x-doorward-user-id': '-', 'x-doorward-username': '-' });
    });

    it('names a machine by its application', async () => {
      const authorization = bearer(await machineToken(doorward, crm));
      const { body } = await send('GET', '/customers', { ...forged, authorization });
      expect(body.identity).toEqual({ 'x-doorward-user-id': 'crm', 'x-doorward-username': '-' });
    });

    it('refuses with 401 or 403, and the backend hears nothing', async () => {
      const before = reached;
      const refusals = {
        noToken: await send('GET', '/customers'),
        badToken: await send('GET', '/customers', { authorization: 'Bearer nonsense' }),
        stepUp: await send('GET', '/payouts', ann),
        notGranted: await send('DELETE', '/customers', ann),
        noRule: await send('GET', '/nowhere', ann),
        dots: await send('GET', '/open/../customers'),
        encodedSlash: await send('GET', '/open/..%2Fcustomers'),
        rawUtf8: await send('GET', Buffer.from('/open/机密').toString('latin1')),
      };
      expect(Object.values(refusals).map(({ status }) => status)).toEqual([
        401, 401, 401, 403, 403, 403, 403, 403,
      ]);
      expect(refusals.stepUp.headers['www-authenticate']).toContain('acr_values="mfa"');
      expect(reached).toBe(before);
    });

    it("believes neither the client's description of the request nor its choice of application", async () => {
      const { status } = await send('DELETE', '/customers?application=wiki&resourceId=wiki', {
        ...ann,
        'x-original-method': 'GET',
        'x-original-uri': '/open/page',
        'x-forwarded-method': 'GET',
        'x-forwarded-uri': '/open/page',
        'x-doorward-authorization': basic('wiki', 'anything'),
      });
      expect(status).toBe(403);
    });

    it('judges what a backend could make of the request, too', async () => {
      const statuses = [
        await send('POST', '/customers', { ...ann, 'x-http-method-override': 'get' }),
        await send('POST', '/customers', { ...ann, 'x-http-method-override': 'DELETE' }),
        await send('POST', '/customers?_method=GET', { ...ann, 'x-http-method': 'DELETE' }),
        await send('POST', '/customers?%5Fmethod=delete', ann),
        await send('GET', '/customers#/export', ann),
      ].map(({ status }) => status);
      expect(statuses).toEqual([200, 403, 403, 403, 403]);
    });

    it('lets nothing through with a wrong secret, or without Doorward', async () => {
      const before = reached;
      for (const wiring of [
        { credentials: btoa('crm:wrong') },
        { doorwardPort: await freePort() },
      ]) {
        const broken = await start(wiring);
        onTestFinished(() => broken.stop());
        expect([400, 500, 502]).toContain((await sendRaw(broken.port, 'GET', '/open/page')).status);
      }
      expect(reached).toBe(before);
    });
  });
});

describe('the endpoint', () => {
  const credentials = { 'x-doorward-authorization': basic('crm', crm.secret) };
  const original = { 'x-original-method': 'GET', 'x-original-uri': '/customers' };
  const forwarded = { 'x-forwarded-method': 'GET', 'x-forwarded-uri': '/customers' };
  const ask = (family: string, headers: OutgoingHttpHeaders) =>
    sendRaw(doorward.port, 'GET', `/forward-auth/${family}`, headers);

  it('sets every header on a refusal too', async () => {
    expect(await ask('x-original', { ...credentials, ...original })).toMatchObject({
      status: 401,
      headers: {
        'x-doorward-user-id': '-',
        'x-doorward-username': '-',
        'x-doorward-reason': 'TOKEN_MISSING',
      },
    });
  });

  it.each([
    ['x-original', { ...credentials, ...forwarded }, 'X-Original-Method'],
    ['x-forwarded', { ...credentials, ...original }, 'X-Forwarded-Method'],
    [
      'x-original',
      { ...credentials, ...original, 'x-original-uri': ['/open/a', '/b'] },
      'X-Original-URI',
    ],
    [
      'x-original',
      { ...original, authorization: basic('crm', crm.secret) },
      'X-Doorward-Authorization',
    ],
    [
      'x-original',
      { ...original, 'x-doorward-authorization': basic('crm', 'wrong') },
      'code and secret',
    ],
  ])('makes no decision at %s from %j', async (family, headers, cause) => {
    const { status, body } = await ask(family, headers);
    expect([status, body.message]).toEqual([400, expect.stringContaining(cause)]);
  });
});

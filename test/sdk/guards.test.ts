import type { Server } from 'node:http';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { tokenSource, createAccess } from '../../sdk/src/browser/index.js';
import { createDoorward, type DoorwardOptions } from '../../sdk/src/index.js';
import { bearer, useDoorward } from '../support/doorward.js';
import { freePort } from '../support/free-port.js';
import { close, listen, sendRaw } from '../support/raw-http.js';
import { signIn } from '../support/sign-in.js';
import { BACKENDS } from './backends.js';
import { PASSWORD, SiteVisitor } from './site-visitor.js';

// Every character that Basic credentials and OAuth's form encoding disagree on.
const SECRET = 'test-only +%2F:&=-0123456789abcdef0123';
const APP_URL = 'http://crm.example.com';
const doorward = useDoorward({ pathPrefix: '/id' });
const sdk = (options: Partial<DoorwardOptions> = {}) =>
  createDoorward({
    url: doorward.url,
    clientId: 'crm',
    clientSecret: SECRET,
    resourceId: 'crm-api',
    appUrl: APP_URL,
    trustedOrigins: ['http://front.example.com'],
    timeout: 30_000,
    ...options,
  });

let token: string;
const ann = { id: expect.any(String), username: 'ann' };

beforeAll(async () => {
  const spa = { code: 'spa', redirectUri: 'http://spa.example.com/' };
  await doorward.apply({
    applications: [
      {
        code: 'crm',
        resourceId: 'crm-api',
        clientSecret: SECRET,
        redirectUris: [`${APP_URL}/auth/callback`],
        postLogoutRedirectUris: [`${APP_URL}/`],
        pages: [
          {
            name: 'Customer',
            path: '/customers/:id',
            buttons: [{ code: 'edit' }, { code: 'delete' }],
          },
        ],
        apiRules: [
          { method: 'ANY', pattern: '/api/open/**', authType: 'ANONYMOUS' },
          // What a guard would wrongly match if it lost the router's prefix.
          { method: 'ANY', pattern: '/customers', authType: 'ANONYMOUS' },
          ...['GET', 'POST', 'DELETE'].map((method) => ({ method, pattern: '/api/customers' })),
          { method: 'GET', pattern: '/api/payouts' },
        ],
        permissions: [
          {
            code: 'sell',
            buttons: ['Customer#edit'],
            apis: [
              'GET /api/customers',
              'POST /api/customers',
              { api: 'GET /api/payouts', signIn: 'MFA' },
            ],
          },
        ],
      },
      {
        code: 'spa',
        publicClient: true,
        access: 'EVERYONE',
        audiences: ['crm'],
        redirectUris: [spa.redirectUri],
      },
    ],
    roles: [{ code: 'seller', permissions: ['crm:sell'] }],
    users: [
      { username: 'ann', displayName: 'Ann', password: PASSWORD, roles: ['seller'] },
      { username: 'outsider' },
    ],
  });
  token = (await signIn(doorward, spa, 'ann', PASSWORD)).access_token;
});
afterEach(() => void vi.useRealTimers());

function skipPastExpiry() {
  vi.useFakeTimers({ toFake: ['Date'] });
  // Into the last seconds of the token's 12 hours, while the new ID token still counts as fresh.
  vi.setSystemTime(Date.now() + (12 * 3600 - 25) * 1000);
}

describe('the client', () => {
  it('asks by token or by user, one at a time or many', async () => {
    const question = { method: 'GET', path: '/api/customers?page=2' };
    expect(await sdk().authorize({ ...question, token })).toEqual({
      allowed: true,
      reason: 'GRANTED',
      status: 200,
      subject: ann,
    });
    const decisions = await sdk().authorizeMany([
      { ...question, user: 'ann' },
      { ...question, user: 'outsider' },
      question,
    ]);
    expect(decisions.map(({ reason }) => reason)).toEqual([
      'GRANTED',
      'NOT_GRANTED',
      'TOKEN_MISSING',
    ]);
  });

  it('loads the menu and the buttons, or says why there are none', async () => {
    expect(await sdk().access({ token, page: '/customers/42' })).toEqual({
      routes: [{ name: 'Customer', path: '/customers/:id' }],
      permissions: ['sell'],
      buttons: ['edit'],
    });
    await expect(sdk().access({ token: 'nonsense' })).rejects.toMatchObject({
      reason: 'TOKEN_INVALID',
      status: 401,
    });
    await expect(sdk().access({ user: 'outsider' })).rejects.toMatchObject({
      reason: 'NOT_GRANTED',
      status: 403,
    });
  });

  it('reports a wrong secret as a 503, not as the caller’s fault', async () => {
    const onError = vi.fn();
    const decision = await sdk({ clientSecret: `${SECRET}x`, onError }).authorize({
      method: 'GET',
      path: '/api/open',
    });
    expect(decision).toMatchObject({ allowed: false, status: 503 });
    expect(onError.mock.calls[0]![0].message).toContain('secret is wrong');
  });

  it('serves a front end that holds its own token', async () => {
    const load = (held: string) =>
      createAccess(
        tokenSource({
          url: doorward.url,
          resourceId: 'crm-api',
          token: () => held,
          signIn() {},
          signOut() {},
        }),
      ).load('Customer');
    expect((await load(token)).buttons.get('Customer')).toEqual(['edit']);
    expect((await load('nonsense')).status).toBe('signed-out');
  });
});

describe.each(Object.entries(BACKENDS))('%s', (_name, createBackend) => {
  let server: Server;
  let port: number;
  beforeAll(async () => void (port = await listen((server = await createBackend(sdk())))));
  afterAll(() => close(server));

  const withToken = (method: string, path: string) =>
    sendRaw(port, method, path, { authorization: bearer(token) });

  it('hands the subject and the token to the handler', async () => {
    expect((await withToken('GET', '/api/customers?a=%2F')).body).toEqual({
      subject: ann,
      accessToken: token,
    });
    expect((await sendRaw(port, 'GET', '/api/open/page')).body).toEqual({ subject: null });
  });

  it('judges the whole path under a mounted router, and answers 401 or 403', async () => {
    expect(await sendRaw(port, 'GET', '/api/customers')).toMatchObject({
      status: 401,
      body: { reason: 'TOKEN_MISSING' },
      headers: { 'www-authenticate': 'Bearer' },
    });
    expect(await withToken('DELETE', '/api/customers')).toMatchObject({
      status: 403,
      body: { reason: 'NOT_GRANTED' },
    });
    expect((await sendRaw(port, 'OPTIONS', '/api/customers')).status).toBe(403);
  });

  it.each([
    '/api/open/../customers',
    '/api/open/%2e%2e/customers',
    '/api/open/..%2Fcustomers',
    '/api/%63ustomers',
    `${APP_URL}/api/customers`,
    `${APP_URL}/api/customers?/api/open/page`,
  ])('does not let %s past', async (path) =>
    expect([400, 401]).toContain((await sendRaw(port, 'GET', path)).status),
  );

  it('judges HEAD as GET, and every other way to read the request', async () => {
    const post = (path: string, override: string) =>
      sendRaw(port, 'POST', path, {
        authorization: bearer(token),
        'x-http-method-override': override,
      });
    const statuses = [
      await withToken('HEAD', '/api/customers'),
      await sendRaw(port, 'HEAD', '/api/customers'),
      await post('/api/customers', 'get'),
      await post('/api/customers', 'DELETE'),
      await post('/api/customers?_method=DELETE', 'GET'),
      await withToken('POST', '/api/customers?_method=delete'),
      await withToken('DELETE', '/api/customers?_method=GET'),
      await withToken('GET', '/api/customers#/export'),
    ].map(({ status }) => status);
    expect(statuses).toEqual([200, 401, 200, 403, 403, 403, 403, 403]);
  });

  it('answers 503 without Doorward, even on an anonymous route', async () => {
    const cutOff = await createBackend(
      sdk({ url: `http://127.0.0.1:${await freePort()}`, onError() {} }),
    );
    onTestFinished(() => close(cutOff));
    const cutOffPort = await listen(cutOff);
    expect(await sendRaw(cutOffPort, 'GET', '/api/open/page')).toMatchObject({
      status: 503,
      body: { reason: 'UNAVAILABLE' },
    });
    expect((await sendRaw(cutOffPort, 'GET', '/auth/login')).status).toBe(503);
  });

  it('signs a browser in, refreshes its token, and signs it out', async () => {
    const visitor = new SiteVisitor(doorward, port);
    const toLogin = await visitor.send('GET', '/api/customers?page=2', { accept: 'text/html' });
    const back = await visitor.signIn(toLogin.headers.location);
    expect(back.headers.location).toBe(`${APP_URL}/api/customers?page=2`);
    expect(back.headers['set-cookie']![0]).toMatch(/^dw\.crm\.session=.*HttpOnly; SameSite=Lax$/);
    expect((await visitor.send('GET', '/auth/access?page=/customers/7')).body).toMatchObject({
      user: { ...ann, displayName: 'Ann' },
      buttons: ['edit'],
    });

    const tokenNow = async () => (await visitor.send('GET', '/api/customers')).body.accessToken;
    const first = await tokenNow();
    visitor.cookies.delete('own');
    skipPastExpiry();
    const second = await tokenNow();
    expect(visitor.cookies.has('own')).toBe(true);
    expect([second === first, await tokenNow()]).toEqual([false, second]);
    vi.useRealTimers();

    const form = { 'content-type': 'application/x-www-form-urlencoded', origin: APP_URL };
    const toDoorward = await visitor.send('POST', '/auth/logout', form);
    expect([...visitor.cookies.keys()]).toEqual(['own']);
    expect(
      (await sendRaw(port, 'GET', '/api/customers', { authorization: bearer(second) })).status,
    ).toBe(401);
    expect((await visitor.atDoorward.open(toDoorward.headers.location!)).url).toBe(`${APP_URL}/`);
  });
});

describe('the sign-in routes', () => {
  let server: Server;
  let port: number;
  beforeAll(async () => void (port = await listen((server = await BACKENDS.Express!(sdk())))));
  afterAll(() => close(server));

  async function signedIn() {
    const visitor = new SiteVisitor(doorward, port);
    await visitor.signIn();
    return visitor;
  }

  it('return only to this site', async () => {
    const visitor = await signedIn();
    async function end(wish: string) {
      visitor.cookies.clear();
      return (await visitor.signIn(`/auth/login?returnTo=${encodeURIComponent(wish)}`)).headers
        .location;
    }
    for (const wish of [
      'https://other.example',
      '//other.example',
      '/\\other.example',
      'javascript:1',
      `blob:${APP_URL}/1`,
      `/?${'\\'.repeat(1900)}`,
    ]) {
      expect(await end(wish)).toBe(`${APP_URL}/`);
    }
    expect(await end('http://front.example.com/#/a')).toBe('http://front.example.com/#/a');
  });

  it('finish a sign-in once, in the browser that began it, whichever tab is first', async () => {
    const visitor = new SiteVisitor(doorward, port);
    const [firstTab, secondTab] = [await visitor.reachCallback(), await visitor.reachCallback()];
    expect((await new SiteVisitor(doorward, port).send('GET', firstTab)).status).toBe(400);
    expect((await visitor.send('GET', secondTab)).status).toBe(303);
    expect((await visitor.send('GET', firstTab)).status).toBe(303);
    expect((await visitor.send('GET', firstTab)).status).toBe(400);
    expect((await visitor.send('GET', '/api/customers')).status).toBe(200);
  });

  it.each([0, 1900])(
    'do not pile up abandoned sign-ins that return to %i characters',
    async (length) => {
      const visitor = await signedIn();
      const login = `/auth/login?returnTo=/${'a'.repeat(length)}`;
      for (let count = 0; count < 15; count++) await visitor.send('GET', login);
      expect([...visitor.cookies].join().length).toBeLessThan(7500);
      expect((await visitor.signIn(login)).status).toBe(303);
    },
  );

  it('stop a page that asks for one sign-in after another', async () => {
    const visitor = new SiteVisitor(doorward, port);
    vi.useFakeTimers({ toFake: ['Date'] });
    for (let count = 0; count < 5; count++) expect((await visitor.signIn()).status).toBe(303);
    expect(await visitor.send('GET', '/auth/login')).toMatchObject({
      status: 409,
      body: expect.stringContaining('keeps asking'),
    });
    vi.setSystemTime(Date.now() + 10_000);
    expect((await visitor.send('GET', '/auth/login')).status).toBe(303);
  });

  it('sign nobody out for an image or a prefetch', async () => {
    const visitor = await signedIn();
    const logout = async (headers: object) =>
      (await visitor.send('GET', '/auth/logout', { 'sec-fetch-site': 'same-origin', ...headers }))
        .status;
    const page = { 'sec-fetch-dest': 'document', 'sec-fetch-mode': 'navigate' };
    expect(await logout({ 'sec-fetch-dest': 'image', 'sec-fetch-mode': 'no-cors' })).toBe(403);
    expect(await logout({ ...page, 'sec-purpose': 'prefetch' })).toBe(403);
    expect((await visitor.send('GET', '/api/customers')).status).toBe(200);
    expect(await logout(page)).toBe(303);
  });

  it('take an altered or swapped cookie for none', async () => {
    const visitor = await signedIn();
    const session = visitor.cookies.get('dw.crm.session')!;
    for (const value of [
      session.replace(/\.[^.]+$/, '.AAAAAAAAAAAAAAAAAAAAAA'),
      visitor.cookies.get('dw.crm.id')!,
      '%',
    ]) {
      visitor.cookies.set('dw.crm.session', value);
      expect((await visitor.send('GET', '/api/customers')).body).toEqual({
        reason: 'TOKEN_MISSING',
      });
    }
  });

  it('keep other origins from acting with the cookie', async () => {
    const visitor = await signedIn();
    const sibling = { origin: 'http://blog.example.com', 'sec-fetch-site': 'same-site' };
    expect(await visitor.send('POST', '/api/customers', sibling)).toMatchObject({
      status: 403,
      body: { reason: 'CROSS_ORIGIN' },
    });
    const socket = { ...sibling, upgrade: 'websocket' };
    expect((await visitor.send('GET', '/api/customers', socket)).status).toBe(403);
    expect((await visitor.send('GET', '/api/customers?_method=POST', sibling)).status).toBe(403);
    expect((await visitor.send('POST', '/api/open/form', sibling)).body).toEqual({ subject: null });
    expect(
      (await visitor.send('GET', '/auth/logout', { 'sec-fetch-site': 'cross-site' })).status,
    ).toBe(403);
    for (const origin of [APP_URL, 'http://front.example.com']) {
      expect((await visitor.send('POST', '/api/customers', { origin })).status).toBe(200);
    }
  });

  it('ask for a second factor without signing out', async () => {
    const visitor = await signedIn();
    const refusal = await visitor.send('GET', '/api/payouts');
    expect([refusal.status, refusal.body.reason]).toEqual([401, 'MFA_REQUIRED']);
    expect(refusal.headers['www-authenticate']).toContain('insufficient_user_authentication');
    const toLogin = await visitor.send('GET', '/api/payouts', { accept: 'text/html' });
    const toDoorward = new URL(
      (await visitor.send('GET', toLogin.headers.location!)).headers.location!,
    );
    expect(toDoorward.searchParams.get('acr_values')).toBe('mfa');
    expect((await visitor.send('GET', '/api/customers')).status).toBe(200);

    // A person who drops the wish from the address gets a page, not another round.
    toDoorward.searchParams.delete('acr_values');
    const callback = await visitor.atDoorward.open(toDoorward.href);
    expect(await visitor.send('GET', callback.url)).toMatchObject({
      status: 403,
      body: expect.stringContaining('second factor'),
    });
  });

  it('refresh once for parallel requests', async () => {
    const visitor = await signedIn();
    skipPastExpiry();
    const answers = await Promise.all([1, 2, 3].map(() => visitor.send('GET', '/api/customers')));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200]);
    expect(new Set(answers.map(({ body }) => body.accessToken)).size).toBe(1);
  });

  it('do not reuse a refresh token when the response with the new cookie is lost', async () => {
    const visitor = await signedIn();
    const old = visitor.cookies.get('dw.crm.session')!;
    skipPastExpiry();
    const { accessToken } = (await visitor.send('GET', '/api/customers')).body;
    visitor.cookies.set('dw.crm.session', old);
    vi.setSystemTime(Date.now() + 60_000);
    expect((await visitor.send('GET', '/api/customers')).body.accessToken).toBe(accessToken);
    expect(visitor.cookies.get('dw.crm.session')).not.toBe(old);
  });

  it('notice a sign-out made at Doorward', async () => {
    const visitor = await signedIn();
    await visitor.atDoorward.submit(await visitor.atDoorward.open('/oauth/logout'));
    expect((await visitor.send('GET', '/auth/access')).status).toBe(401);
    skipPastExpiry();
    expect((await visitor.send('GET', '/api/customers')).body).toEqual({ reason: 'TOKEN_EXPIRED' });
    expect(visitor.cookies.has('dw.crm.session')).toBe(false);
  });
});

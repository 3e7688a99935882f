import { setTimeout as sleep } from 'node:timers/promises';
import { hashSync } from '@node-rs/bcrypt';
import { createRemoteJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import * as openid from 'openid-client';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { basic, Doorward, useDoorward } from '../support/doorward.js';
import { claimsOf, machineToken, Person, signIn, textOf } from '../support/sign-in.js';
import { addApplication, addUser, PASSWORD, reasonFor } from '../support/sign-in-fixtures.js';
import { withSql } from '../support/sql.js';
import { isClusterRun } from '../support/store.js';

const doorward = useDoorward({ pathPrefix: '/id', env: { DOORWARD_TRUSTED_PROXIES: '127.0.0.1' } });
/** In a cluster, each request of a `Person` goes to another node than the last. */
const nodes = [doorward];

beforeAll(async () => {
  if (!isClusterRun()) return;
  const env = { DOORWARD_URL: doorward.url, DOORWARD_TRUSTED_PROXIES: '127.0.0.1' };
  nodes.push(await new Doorward({ store: doorward.store, pathPrefix: '/id', env }).start());
});
afterAll(() => nodes[1]?.stop());

const reason = (client: { code: string }, token: string) => reasonFor(nodes.at(-1)!, client, token);

const sql = (statement: string) => withSql(doorward, (run) => run(statement));

async function signedIn(application: object = {}, user: object = {}) {
  const app = await addApplication(doorward, application);
  const username = await addUser(doorward, [app], user);
  const person = new Person(nodes);
  return { app, username, person, tokens: await person.signIn(app, username, PASSWORD) };
}

// The tests that wait come first, so that the others run meanwhile.
describe.concurrent('the protocol', () => {
  test('two tabs refresh at once, and a reuse after the grace ends the family', async () => {
    const { app, person, tokens } = await signedIn();
    const tabs = await Promise.all([1, 2].map(() => person.refresh(app, tokens.refresh_token)));
    const next = await Promise.all(tabs.map(({ body }) => person.refresh(app, body.refresh_token)));
    expect(next.map(({ status }) => status)).toEqual([200, 200]);
    await sql(
      `UPDATE oauth_artefacts SET consumedAt = consumedAt - 10100 WHERE signInId = '${claimsOf(tokens.id_token).sid}'`,
    );
    expect((await person.refresh(app, tokens.refresh_token)).body.error).toBe('invalid_grant');
    expect(await reason(app, next[0]!.body.access_token)).toBe('TOKEN_EXPIRED');
    expect((await person.refresh(app, next[1]!.body.refresh_token)).status).toBe(400);
  });

  test('checks slide the idle deadline, and past it the sign-in is over', async () => {
    const { app, person, tokens } = await signedIn({ idleTimeout: 4 });
    for (const start = Date.now(); Date.now() - start < 5000; await sleep(300)) {
      expect(await reason(app, tokens.access_token)).toBe('GRANTED');
    }
    await sleep(4100);
    expect(await reason(app, tokens.access_token)).toBe('TOKEN_EXPIRED');
    expect((await person.refresh(app, tokens.refresh_token)).body.error).toBe('invalid_grant');
  });

  test('a token expires, and its refresh token still works', async () => {
    const { app, person, tokens } = await signedIn({ tokenLifetime: 1 });
    await sleep(1100);
    expect(await reason(app, tokens.access_token)).toBe('TOKEN_EXPIRED');
    expect((await person.refresh(app, tokens.refresh_token)).status).toBe(200);
  });

  test('openid-client signs in to A, then to B with no password, refreshes, asks and logs out', async () => {
    const b = await addApplication(doorward, { publicClient: true });
    const a = await addApplication(doorward, { audiences: [b.code] });
    const username = await addUser(doorward, [a, b], {
      displayName: 'Ada',
      email: 'ada@example.test',
    });
    const person = new Person(nodes);
    const enter = async (app: typeof a, isAsked: boolean) => {
      const auth = app.secret ? openid.ClientSecretBasic(app.secret) : openid.None();
      const config = await openid.discovery(new URL(doorward.url), app.code, {}, auth, {
        execute: [openid.allowInsecureRequests, openid.enableNonRepudiationChecks],
      });
      const pkceCodeVerifier = openid.randomPKCECodeVerifier();
      let stop = await person.open(
        openid.buildAuthorizationUrl(config, {
          redirect_uri: app.redirectUri,
          scope: 'openid profile email',
          state: 's',
          nonce: 'n',
          code_challenge: await openid.calculatePKCECodeChallenge(pkceCodeVerifier),
          code_challenge_method: 'S256',
        }).href,
      );
      if (isAsked) stop = await person.submit(stop, { account: username, password: PASSWORD });
      const checks = { pkceCodeVerifier, expectedState: 's', expectedNonce: 'n' };
      return {
        config,
        tokens: await openid.authorizationCodeGrant(config, new URL(stop.url), checks),
      };
    };
    const inA = await enter(a, true);
    const inB = await enter(b, false);
    const { sub, sid, ...identity } = inA.tokens.claims()!;
    expect(identity).toMatchObject({ preferred_username: username, name: 'Ada', amr: ['pwd'] });
    expect(claimsOf(inA.tokens.access_token)).toMatchObject({
      sub,
      sid,
      user_uuid: sub,
      username,
      client_id: a.code,
      aud: [a.code, b.code],
      amr: ['pwd'],
    });
    expect(await reason(b, inA.tokens.access_token)).toBe('GRANTED');
    expect(await reason(a, inB.tokens.access_token)).toBe('WRONG_AUDIENCE');

    const fresh = await openid.refreshTokenGrant(inA.config, inA.tokens.refresh_token!);
    expect(fresh.refresh_token).not.toBe(inA.tokens.refresh_token);
    expect(fresh.claims()!.sid).toBe(sid);
    expect(await openid.fetchUserInfo(inA.config, fresh.access_token, sub)).toMatchObject({
      email: 'ada@example.test',
    });
    const introspect = (token: string) => openid.tokenIntrospection(inA.config, token);
    expect(await introspect(fresh.access_token)).toMatchObject({ active: true, sub, username });
    expect(await introspect(fresh.refresh_token!)).toMatchObject({ active: true, sub });
    expect(await introspect(inB.tokens.access_token)).toEqual({ active: false });

    const logout = { id_token_hint: fresh.id_token!, post_logout_redirect_uri: a.home, state: 'x' };
    const end = await person.open(openid.buildEndSessionUrl(inA.config, logout).href);
    expect(end.url).toBe(`${a.home}?state=x`);
    expect(await reason(a, fresh.access_token)).toBe('TOKEN_EXPIRED');
    expect(await reason(b, inB.tokens.access_token)).toBe('TOKEN_EXPIRED');
    expect(await introspect(fresh.access_token)).toEqual({ active: false });
    await expect(openid.fetchUserInfo(inA.config, fresh.access_token, sub)).rejects.toMatchObject({
      status: 401,
    });
    expect((await person.refresh(a, fresh.refresh_token!)).body.error).toBe('invalid_grant');
    expect((await person.authorize(b)).page.html).toContain('name="password"');
  });

  test('ten concurrent redemptions of one code give one token', async () => {
    const { app, person } = await signedIn();
    const { page, redeem } = await person.authorize(app);
    const answers = await Promise.all(Array.from({ length: 10 }, () => redeem(page)));
    expect(answers.map(({ body }) => body.error ?? 'token').sort()).toEqual([
      ...Array(9).fill('invalid_grant'),
      'token',
    ]);
  });

  test('a replayed code ends what it gave, and a logout ends an unredeemed one', async () => {
    const { app, person, tokens } = await signedIn();
    const { page, redeem } = await person.authorize(app);
    const { body } = await redeem(page);
    expect((await redeem(page)).status).toBe(400);
    expect(await reason(app, body.access_token)).toBe('TOKEN_EXPIRED');
    expect(await reason(app, tokens.access_token)).toBe('GRANTED');
    const late = await person.authorize(app);
    await person.logOut(tokens.id_token);
    expect((await late.redeem(late.page)).body.error).toBe('invalid_grant');
  });

  test('PKCE is required of public clients, and checked whenever sent', async () => {
    const { app, person } = await signedIn();
    const { page, redeem } = await person.authorize(app);
    expect((await redeem(page, { code_verifier: 'x'.repeat(43) })).body.error).toBe(
      'invalid_grant',
    );
    const open = await addApplication(doorward, { publicClient: true, access: 'EVERYONE' });
    const refused = await person.authorize(open, { code_challenge: '', code_challenge_method: '' });
    expect(refused.page.url).toContain('error=invalid_request');
  });

  test('a plain OAuth client needs no scope, no PKCE and no consent', async () => {
    const { app, person } = await signedIn();
    for (const extra of [
      { scope: '' },
      { scope: 'all' },
      { scope: 'openid offline_access', prompt: 'consent' },
    ]) {
      const { page, redeem } = await person.authorize(app, {
        code_challenge: '',
        code_challenge_method: '',
        ...extra,
      });
      const { body } = await redeem(page, { code_verifier: '' });
      expect(await reason(app, body.access_token)).toBe('GRANTED');
    }
  });

  test('a refresh may repeat the scopes first asked for, and may not widen them', async () => {
    const { app, person } = await signedIn();
    const refresh = async (first: string, scope: string) => {
      const { refresh_token } = await person.signIn(app, undefined, '', { scope: first });
      const { body } = await person.post('/oauth/token', app, {
        grant_type: 'refresh_token',
        refresh_token,
        scope,
      });
      return body.error ?? body.scope;
    };
    for (const [asked, given] of Object.entries({
      'read write': 'profile',
      'openid all': 'openid',
      'openid offline_access': 'openid offline_access',
      offline_access: 'offline_access',
    })) {
      expect(await refresh(asked, asked)).toBe(given);
    }
    expect(await refresh('openid', 'openid email')).toBe('invalid_scope');
  });

  test('a client hears of its mistakes in JSON, even by GET or when it prefers HTML', async () => {
    const app = await addApplication(doorward);
    const ask = async (path: string, init?: RequestInit) => {
      const response = await fetch(doorward.url + path, init);
      return [response.status, Object.values((await response.json()) as object).join(': ')];
    };
    const post = (path: string, secret: string) =>
      ask(path, {
        method: 'POST',
        headers: { accept: 'text/html, */*; q=.2', authorization: basic(app.code, secret) },
        body: new URLSearchParams({ grant_type: 'refresh_token', refresh_token: 'x', token: 'x' }),
      });
    expect(await post('/oauth/token', app.secret!)).toEqual([
      400,
      expect.stringContaining('invalid_grant'),
    ]);
    for (const path of ['/oauth/token', '/oauth/introspect', '/oauth/revoke']) {
      expect(await post(path, `${app.secret}&more`)).toEqual([
        401,
        expect.stringContaining('invalid_client'),
      ]);
      expect(await ask(path)).toEqual([405, expect.stringContaining('POST')]);
      expect(await ask(`${path}?client_secret=x`)).toEqual([
        400,
        expect.stringContaining('Basic header'),
      ]);
    }
  });

  test('an authorization request may be posted, but only as a form', async () => {
    const { app, person } = await signedIn();
    const posted = await person.open('/oauth/authorize', {
      client_id: app.code,
      response_type: 'code',
    });
    expect(posted.url).toContain(`${app.redirectUri}?code=`);
    expect((await person.fetch('/oauth/authorize', { method: 'POST', body: 'text' })).status).toBe(
      415,
    );
  });

  test('prompt=login asks again, prompt=none never does, and a stray redirect_uri is not followed', async () => {
    const { app, person, username, tokens } = await signedIn();
    const again = await person.authorize(app, { prompt: 'login' });
    const callback = await person.submit(again.page, { account: username, password: PASSWORD });
    expect((await again.redeem(callback)).status).toBe(200);
    expect(await reason(app, tokens.access_token)).toBe('GRANTED');
    const silent = await new Person(nodes).authorize(app, { prompt: 'none' });
    expect(silent.page.url).toContain('error=login_required');
    const stray = await person.authorize(app, { redirect_uri: 'http://other.test/' });
    expect(stray.page.status).toBe(400);
    expect(textOf(stray.page)).toContain('redirect_uri');
  });

  test('client secrets go in the header or the body, never the URL, and a rotation counts at once', async () => {
    const app = await addApplication(doorward, { clientSecret: `a+b%2F:${'c'.repeat(32)}` });
    const person = new Person(nodes);
    const grant = { grant_type: 'client_credentials' };
    expect((await person.post('/oauth/token', app, grant)).status).toBe(200);
    expect(
      (
        await person.post(
          '/oauth/token',
          { code: app.code },
          { ...grant, client_secret: app.secret! },
        )
      ).status,
    ).toBe(200);
    for (const path of ['/oauth/token', '/oauth/introspect', '/oauth/revoke']) {
      const inUrl = await person.post(`${path}?client_secret=x`, app, grant);
      expect(inUrl.body.error_description).toContain('Basic header');
      const wrong = await person.post(path, { ...app, secret: 'kept as a hash' }, grant);
      expect([wrong.status, wrong.body.error]).toEqual([401, 'invalid_client']);
    }
    await doorward.apply({ applications: [{ code: app.code, clientSecret: 'd'.repeat(40) }] });
    expect((await person.post('/oauth/token', app, grant)).status).toBe(401);
  });

  test("a machine token holds its application's roles, and can be revoked by it alone", async () => {
    const [app, other] = [await addApplication(doorward), await addApplication(doorward)];
    const token = await machineToken(nodes, app);
    expect(await reason(app, token)).toBe('NOT_GRANTED');
    await doorward.apply({ applications: [{ code: app.code, roles: [app.code] }] });
    const person = new Person(nodes);
    expect((await person.post('/oauth/revoke', other, { token })).status).toBe(400);
    expect(await reason(app, token)).toBe('GRANTED');
    expect((await person.post('/oauth/revoke', app, { token })).status).toBe(200);
    expect(await reason(app, token)).toBe('TOKEN_EXPIRED');
  });

  test('real tokens meet each row of the decision table', async () => {
    const apiRules = [
      ...['GET', 'POST', 'PUT'].map((method) => ({ method, pattern: '/things' })),
      ...['DENY', 'ANONYMOUS', 'AUTHENTICATED'].map((authType) => ({
        method: 'GET',
        pattern: `/${authType}`,
        authType,
      })),
    ];
    const { app, person, username, tokens } = await signedIn({ apiRules });
    const other = await person.signIn(await addApplication(doorward, { access: 'EVERYONE' }));
    const revoked = await person.signIn(app);
    await person.post('/oauth/revoke', app, { token: revoked.access_token });
    const ask = async (request: string, whom: object = { token: tokens.access_token }) => {
      const [method, path] = request.split(' ');
      const input = { resourceId: app.code, method, path, ...whom };
      const { status, reason } = await nodes.at(-1)!.authorize(input, basic(app.code, app.secret!));
      return `${status} ${reason}`;
    };
    expect(await ask('GET /things/../x')).toBe('400 MALFORMED_PATH');
    expect(await ask('GET /other')).toBe('403 NO_MATCHING_RULE');
    expect(await ask('GET /DENY')).toBe('403 DENIED_BY_RULE');
    expect(await ask('GET /ANONYMOUS', { token: 'junk' })).toBe('200 ANONYMOUS');
    expect(await ask('GET /things', {})).toBe('401 TOKEN_MISSING');
    expect(await ask('GET /things', { token: tokens.id_token })).toBe('401 TOKEN_INVALID');
    expect(await ask('GET /things', { token: revoked.access_token })).toBe('401 TOKEN_EXPIRED');
    expect(await ask('GET /things', { user: 'nobody' })).toBe('401 USER_INACTIVE');
    expect(await ask('GET /things', { token: other.access_token })).toBe('403 WRONG_AUDIENCE');
    expect(await ask('GET /AUTHENTICATED')).toBe('200 AUTHENTICATED');
    expect(await ask('head /things/?a=b')).toBe('200 GRANTED');
    expect(await ask('POST /things')).toBe('401 MFA_REQUIRED');
    expect(await ask('PUT /things')).toBe('403 NOT_GRANTED');
    await doorward.mutate('revokeRole', { user: username, role: app.code });
    expect(await ask('GET /AUTHENTICATED')).toBe('403 NOT_GRANTED');
    await doorward.mutate('disableApplication', { application: app.code });
    expect(await ask('GET /ANONYMOUS')).toBe('403 APPLICATION_DISABLED');
  });

  test('only an unaltered access token is one', async () => {
    const { app, tokens } = await signedIn();
    expect(await reason(app, tokens.access_token)).toBe('GRANTED');
    const [header, payload, signature] = tokens.access_token.split('.');
    const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
    const unsigned = encode({ ...decodeProtectedHeader(tokens.access_token), alg: 'none' });
    const altered = encode({ ...claimsOf(tokens.access_token), username: 'admin' });
    for (const token of [
      tokens.id_token,
      tokens.refresh_token,
      `${header}.${altered}.${signature}`,
      `${unsigned}.${payload}.`,
      'a.b.c',
    ]) {
      expect(await reason(app, token)).toBe('TOKEN_INVALID');
    }
  });

  test('CORS admits only registered front ends', async () => {
    const app = await addApplication(doorward);
    const allowed = async (origin: string) =>
      (await fetch(`${doorward.url}/oauth/jwks`, { headers: { origin } })).headers.get(
        'access-control-allow-origin',
      );
    expect(await allowed(new URL(app.home).origin)).toBe(new URL(app.home).origin);
    expect(await allowed('http://other.test')).toBeNull();
  });
});

// On its own, because it ends every token.
test('after a key rotation old and new tokens verify, until the old key is revoked', async () => {
  const { app, person, tokens } = await signedIn();
  const { signingKey } = await doorward.mutate('rotateSigningKey', {}, 'signingKey { id }');
  const fresh = await machineToken(doorward, app);
  expect(decodeProtectedHeader(fresh).kid).toBe(signingKey.id);
  expect(await reason(app, fresh)).toBe('NOT_GRANTED');
  const jwks = createRemoteJWKSet(new URL(`${nodes.at(-1)!.url}/oauth/jwks`));
  for (const token of [tokens.access_token, fresh]) await jwtVerify(token, jwks);
  expect(await reason(app, tokens.access_token)).toBe('GRANTED');

  await doorward.mutate('rotateSigningKey', { revokeOld: true });
  expect(await reasonFor(doorward, app, tokens.access_token)).toBe('TOKEN_INVALID');
  const { body } = await person.refresh(app, tokens.refresh_token);
  expect(await reason(app, body.access_token)).toBe('GRANTED');
});

describe('the sign-in page', () => {
  const attempt = async (account: string, password: string, address: string) => {
    const person = new Person(nodes);
    person.headers['x-forwarded-for'] = address;
    return person.submit(await person.open('/account'), { account, password });
  };

  test('takes username, email or phone in any spelling', async () => {
    const username = await addUser(doorward, [], {
      email: 'Bo@Example.test',
      phone: '+86 138 0000 0001',
    });
    for (const account of [` ${username.toUpperCase()} `, 'bo@example.TEST', '+86138-0000-0001']) {
      expect((await attempt(account, PASSWORD, '192.0.2.1')).url).toBe(`${doorward.url}/account`);
    }
  });

  test('tells an unknown account and a wrong password alike, and keeps neither', async () => {
    const known = await attempt(await addUser(doorward, []), 'not the password', '192.0.2.2');
    const unknown = await attempt('typed-in-the-wrong-box', 'not the password', '192.0.2.2');
    expect(textOf(known)).toContain('The account or password is wrong.');
    expect([unknown.status, textOf(unknown)]).toEqual([known.status, textOf(known)]);
    const audit = JSON.stringify(
      await doorward.query('{ auditEntries(first: 5) { nodes { action detail actor { name } } } }'),
    );
    expect(audit).toContain('signInFailed');
    expect(audit + doorward.output).not.toMatch(/wrong-box|not the password/);
  });

  test('throttles failures per account, even concurrent ones, and never successes', async () => {
    const username = await addUser(doorward, []);
    const burst = async (account: string, password: string) =>
      (
        await Promise.all(
          Array.from({ length: 13 }, (_, index) =>
            attempt(account, password, `198.51.100.${index}`),
          ),
        )
      )
        .map(({ status }) => status)
        .sort();
    expect(await burst(username, PASSWORD)).toEqual(Array(13).fill(200));
    for (const account of [username, 'nobody-at-all']) {
      expect(await burst(account, 'a wrong guess')).toEqual([
        ...Array(10).fill(400),
        429,
        429,
        429,
      ]);
    }
    expect(textOf(await attempt(username, PASSWORD, '192.0.2.3'))).toContain('Too many attempts');
  });

  test('throttles failures per address', async () => {
    const person = new Person(nodes);
    const page = await person.open('/account');
    // Most guesses go to accounts whose hashes are cheap to check.
    const passwordHash = hashSync(PASSWORD, 4);
    await doorward.apply({
      users: Array.from({ length: 10 }, (_, index) => ({
        username: `guessed${index}`,
        passwordHash,
      })),
    });
    const guess = (index: number) => {
      person.headers['x-forwarded-for'] = `2001:db8::${index + 1}`;
      return person.submit(page, {
        account: index < 90 ? `guessed${index % 10}` : `unknown${index}`,
        password: 'x',
      });
    };
    await Promise.all(Array.from({ length: 100 }, (_, index) => guess(index)));
    const username = await addUser(doorward, []);
    expect((await attempt(username, PASSWORD, '2001:db8::ffff')).status).toBe(429);
    expect((await attempt(username, PASSWORD, '192.0.2.4')).status).toBe(200);
  });

  test('says plainly who may not enter; refresh checks too', async () => {
    const { app, person, username, tokens } = await signedIn({ name: 'Ledger' });
    await doorward.mutate('revokeRole', { user: username, role: app.code });
    const { page } = await person.authorize(app);
    expect([page.status, textOf(page)]).toEqual([
      403,
      expect.stringContaining('You may not enter Ledger'),
    ]);
    expect((await person.authorize(app, { prompt: 'none' })).page.url).toContain(
      'error=access_denied',
    );
    expect((await person.refresh(app, tokens.refresh_token)).body.error).toBe('invalid_grant');
    expect(textOf(await person.open('/oauth/console/login'))).toContain(
      'You may not enter Doorward',
    );
  });

  test("wears the application's look over the global one, as text, in either language", async () => {
    await doorward.mutate('updateSettings', {
      signInPage: { title: 'Global', footer: '<i>Ours</i>' },
    });
    const app = await addApplication(doorward, {
      signInPage: { title: '<b>"Mine"', color: '#ffee00' },
    });
    const person = new Person(nodes);
    person.headers['accept-language'] = 'fr, en;q=0.5, zh-CN;q=0.8';
    const { page } = await person.authorize(app, { login_hint: '"><u>' });
    expect(textOf(page)).toMatch(/<b>"Mine".*登录.*<i>Ours<\/i>/);
    expect(page.html).not.toMatch(/<[biu]>/);
    expect(page.html).toContain('--accent: #ffee00; --on-accent: #000');
    expect(page.html.match(/<form/g)).toHaveLength(1);
    const { signInPagePreview } = await doorward.query(
      `{ signInPagePreview(input: { application: "${app.code}", style: { title: "Unsaved" } }) }`,
    );
    expect(signInPagePreview).toMatch(/Unsaved.*Ours/s);
  });

  test('refuses a form without its token, or from another site', async () => {
    const fields = { account: await addUser(doorward, []), password: PASSWORD };
    const person = new Person(nodes);
    const page = await person.open('/account');
    expect((await person.submit(page, { ...fields, csrf: '' })).status).toBe(403);
    person.headers.origin = 'http://other.test';
    expect((await person.submit(page, fields)).status).toBe(403);
    expect(person.cookies.has('doorward_session')).toBe(false);
  });
});

describe('ending sign-ins', () => {
  type Ending = (user: string, application: string) => Promise<unknown>;
  test.each<[string, Ending]>([
    [
      'disabling and enabling the user',
      async (user) => {
        await doorward.mutate('disableUser', { user });
        await doorward.mutate('enableUser', { user });
      },
    ],
    [
      'disabling and enabling the application',
      async (_, code) => {
        for (const enabled of [false, true])
          await doorward.apply({ applications: [{ code, enabled }] });
      },
    ],
    [
      'a new password',
      (user) => doorward.mutate('setPassword', { user, password: `new ${PASSWORD}` }),
    ],
    ['a forced sign-out', (user) => doorward.mutate('endAllSignIns', { user })],
    ['deleting the user', (user) => doorward.mutate('deleteUser', { user })],
  ])('%s ends tokens for good', async (_, end) => {
    const { app, person, username, tokens } = await signedIn();
    expect(await reason(app, tokens.access_token)).toBe('GRANTED');
    await end(username, app.code);
    expect(await reason(app, tokens.access_token)).toBe('TOKEN_EXPIRED');
    expect((await person.refresh(app, tokens.refresh_token)).body.error).toBe('invalid_grant');
  });

  test('an administrator lists sign-ins and ends one', async () => {
    const { app, person, username: user, tokens } = await signedIn();
    const second = await person.signIn(app);
    const list = async () =>
      (
        await doorward.query(
          `{ user(user: "${user}") { signIns { nodes { id application { code } } } } }`,
        )
      ).user.signIns.nodes;
    const [newest, , session] = await list();
    expect([newest.id, session.application]).toEqual([claimsOf(second.id_token).sid, null]);
    const ofAnother = await doorward.attempt('endSignIn', { user: 'admin', signIn: newest.id });
    expect(ofAnother.errors[0].code).toBe('NOT_FOUND');
    await doorward.mutate('endSignIn', { user, signIn: session.id, dryRun: true });
    await doorward.mutate('endSignIn', { user, signIn: newest.id });
    expect(await reason(app, second.access_token)).toBe('TOKEN_EXPIRED');
    expect(await reason(app, tokens.access_token)).toBe('GRANTED');
    await doorward.mutate('endSignIn', { user, signIn: session.id });
    expect(await reason(app, tokens.access_token)).toBe('TOKEN_EXPIRED');
    expect(await list()).toEqual([]);
  });

  test('with singleSession, of concurrent sign-ins one survives', async () => {
    const { app, username, tokens } = await signedIn({ singleSession: true });
    const later = await Promise.all([1, 2, 3].map(() => signIn(nodes, app, username, PASSWORD)));
    expect(await reason(app, tokens.access_token)).toBe('TOKEN_EXPIRED');
    const reasons = await Promise.all(later.map((one) => reason(app, one.access_token)));
    expect(reasons.sort()).toEqual(['GRANTED', 'TOKEN_EXPIRED', 'TOKEN_EXPIRED']);
  });

  test('logout follows a revocation, and without a hint asks first', async () => {
    const { app, person, tokens } = await signedIn();
    const other = await person.signIn(app);
    await person.post('/oauth/revoke', app, { token: tokens.refresh_token });
    expect(await reason(app, tokens.access_token)).toBe('TOKEN_EXPIRED');
    expect(textOf(await person.open('/oauth/logout'))).toContain('This signs you out');
    expect(await reason(app, other.access_token)).toBe('GRANTED');
    const end = await person.logOut(tokens.id_token, {
      post_logout_redirect_uri: 'http://other.test/',
    });
    expect(textOf(end)).toContain('not registered');
    expect(await reason(app, other.access_token)).toBe('TOKEN_EXPIRED');
  });

  test.each(['logout', 'revocation'])(
    'a retried %s finishes one that was cut short',
    async (kind) => {
      const { app, person, tokens } = await signedIn();
      await sql(
        `UPDATE sign_ins SET state = 'ended' WHERE userId = '${claimsOf(tokens.id_token).sub}'`,
      );
      if (kind === 'logout') await person.logOut(tokens.id_token);
      else await person.post('/oauth/revoke', app, { token: tokens.refresh_token });
      expect(await reason(app, tokens.access_token)).toBe('TOKEN_EXPIRED');
    },
  );

  test('the console signs in and out, and returns only to its own server', async () => {
    const person = new Person(nodes);
    const headers = { ...(await person.signInToConsole()), 'content-type': 'application/json' };
    const ask = async () =>
      (
        await person.fetch('/graphql', {
          method: 'POST',
          headers,
          body: '{"query":"{ settings { version } }"}',
        })
      ).status;
    expect(await ask()).toBe(200);
    const landing = (returnTo: string) =>
      person.open(`/oauth/console/login?${new URLSearchParams({ returnTo })}`);
    const wanted = await landing('/id/admin/users?q=1');
    expect(wanted.url).toBe(`${doorward.url}/admin/users?q=1`);
    expect(wanted.headers.get('set-cookie')).toMatch(/Path=\/id; HttpOnly; SameSite=Lax/);
    for (const stray of ['//other.test', 'http://other.test', '/id/../x', '@other.test']) {
      expect((await landing(stray)).url).toBe(`${doorward.url}/admin`);
    }
    expect((await person.open('/oauth/console/logout', {})).html).toContain('name="password"');
    expect(await ask()).toBe(401);
  });

  test('sign-ins survive kill -9, and ended ones stay ended; a wrong secret stops the start', async () => {
    const { app, person, username, tokens } = await signedIn();
    const ended = await signIn(nodes, app, username, PASSWORD);
    await new Person(nodes).logOut(ended.id_token);
    await doorward.kill();
    const wrong = new Doorward({
      store: doorward.store,
      env: { DOORWARD_SECRET: 'not the secret of this store' },
    });
    await expect(wrong.start()).rejects.toThrow(/exited with 1:\n[^\n]*DOORWARD_SECRET[^\n]*\n$/);
    await doorward.start();
    expect(await reasonFor(doorward, app, tokens.access_token)).toBe('GRANTED');
    expect(await reasonFor(doorward, app, ended.access_token)).toBe('TOKEN_EXPIRED');
    expect((await person.refresh(app, tokens.refresh_token)).status).toBe(200);
    expect(await reason(app, (await person.signIn(app)).access_token)).toBe('GRANTED');
  });
});

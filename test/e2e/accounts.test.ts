import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { hashSync } from '@node-rs/bcrypt';
import { afterAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/docs.js';
import { bearer, cleanEnv, useDoorward } from '../support/doorward.js';
import { startMailbox } from '../support/mailbox.js';
import {
  addApplication,
  addUser,
  PASSWORD,
  reasonFor,
  totpCode,
} from '../support/sign-in-fixtures.js';
import { claimsOf, keyOn, Person, recoveryCodesOn, signIn, textOf } from '../support/sign-in.js';
import { withSql } from '../support/sql.js';

/** As behind an https proxy that strips the prefix. `Person` sends each request to the node itself. */
const PUBLIC = 'https://id.example.test/auth';
const NEW_PASSWORD = 'another test-only passphrase';

const mailbox = await startMailbox();
const doorward = useDoorward({ env: { DOORWARD_URL: PUBLIC, DOORWARD_SMTP_URL: mailbox.url } });
afterAll(() => mailbox.close());

const twice = (password: string) => ({ newPassword: password, repeatedPassword: password });
const dump = (table: string) =>
  withSql(doorward, async (run) => JSON.stringify(await run(`SELECT * FROM ${table}`)));

/** The server sweeps only every ten minutes, so another process does it on the same store. */
function sweep() {
  const script = `
    import { readConfig } from './dist/server/config/config.js';
    import { Services } from './dist/server/services.js';
    import { sweepSignIns } from './dist/server/sign-ins/sweep-sign-ins.js';
    const services = await Services.open(readConfig(process.env));
    await sweepSignIns(services).finally(() => services.close());`;
  const options = { cwd: ROOT, env: { ...cleanEnv(), ...doorward.env } };
  return promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], options);
}

async function givePassword(account: string, password = PASSWORD) {
  const person = new Person(doorward);
  return { person, page: await person.submit(await person.open('/'), { account, password }) };
}

async function enrolled(fields: object = {}) {
  const app = await addApplication(doorward);
  const username = await addUser(doorward, [app], fields);
  const person = new Person(doorward);
  const oneFactor = await person.signIn(app, username, PASSWORD);
  const { page } = await person.authorize(app, { acr_values: 'mfa' });
  const [key, oldCookie] = [keyOn(page), person.cookies.get('doorward_session')!];
  const code = totpCode(key);
  const codes = recoveryCodesOn(await person.submit(page, { code }));
  return { app, username, person, key, code, codes, oneFactor, oldCookie };
}

test('behind an https proxy, addresses are public and cookies are Secure', async () => {
  const person = new Person(doorward);
  const discovery: any = await (await person.fetch('/.well-known/openid-configuration')).json();
  expect(discovery).toMatchObject({ issuer: PUBLIC, backchannel_logout_supported: true });
  const addresses = Object.keys(discovery).filter((name) => /_(endpoint|uri)$/.test(name));
  expect(addresses).toHaveLength(7);
  for (const name of addresses) expect(discovery[name]).toContain(`${PUBLIC}/oauth/`);
  expect((await new Person(doorward).open('/account/')).status).toBe(200);
  const page = await person.open('/');
  expect(page.headers.get('set-cookie')).toMatch(/Path=\/auth; HttpOnly; Secure; SameSite=Lax/);
});

describe('the second factor', () => {
  test('step-up gives a token that passes, and signs nothing out', async () => {
    const { app, person, oneFactor, oldCookie } = await enrolled();
    const strong = await person.signIn(app);
    expect(claimsOf(strong.id_token)).toMatchObject({ acr: 'mfa', amr: ['pwd', 'otp', 'mfa'] });
    expect(await reasonFor(doorward, app, strong.access_token, 'POST')).toBe('GRANTED');
    const { body } = await person.refresh(app, oneFactor.refresh_token);
    expect(await reasonFor(doorward, app, body.access_token)).toBe('GRANTED');
    expect(await reasonFor(doorward, app, body.access_token, 'POST')).toBe('MFA_REQUIRED');
    person.cookies.set('doorward_session', oldCookie);
    expect(textOf(await person.open('/account'))).toContain('Forgot your password?');
  });

  test('a password alone opens nothing, and a code works once', async () => {
    const { app, username, key, code } = await enrolled();
    const tabs = [await givePassword(username), await givePassword(username)];
    const { person, page } = tabs[0]!;
    expect(textOf((await person.authorize(app)).page)).toContain('Enter your code');
    expect(textOf(await person.submit(page, { step: 'enrol' }))).toContain('Enter your code');
    expect((await person.submit(page, { code })).status).toBe(400);
    const next = totpCode(key, 1);
    const ends = await Promise.all(tabs.map((tab) => tab.person.submit(tab.page, { code: next })));
    expect(ends.map(({ status }) => status).sort()).toEqual([200, 400]);
  });

  test('a recovery code works once, wrong codes are throttled, and no secret is stored as it is', async () => {
    const { username, key, codes, oneFactor, person: first } = await enrolled();
    const recovering = await givePassword(username);
    const home = await recovering.person.submit(recovering.page, { code: codes[0]!.toUpperCase() });
    expect(textOf(home)).toContain('Recovery codes left: 9');
    const { person, page } = await givePassword(username);
    for (let tries = 0; tries < 5; tries++) {
      expect((await person.submit(page, { code: codes[0]! })).status).toBe(400);
    }
    expect((await person.submit(page, { code: codes[1]! })).status).toBe(429);

    const tables = [
      'users',
      'recovery_codes',
      'audit_changes',
      'oauth_artefacts',
      'sign_ins',
      'signing_keys',
    ];
    const stored = (await Promise.all(tables.map(dump))).join() + doorward.output;
    const cookie = first.cookies.get('doorward_session')!;
    for (const secret of [
      key.replace(/\s/g, ''),
      codes[1]!,
      oneFactor.refresh_token,
      cookie,
      'PRIVATE KEY',
    ]) {
      expect(stored).not.toContain(secret);
    }
  });

  test.each(['role', 'application'])(
    'required by the %s, it ends refreshing and leads to enrolment',
    async (kind) => {
      const app = await addApplication(doorward);
      const person = new Person(doorward);
      const tokens = await person.signIn(app, await addUser(doorward, [app]), PASSWORD);
      await doorward.apply({ [`${kind}s`]: [{ code: app.code, requireMfa: true }] });
      expect((await person.refresh(app, tokens.refresh_token)).body.error).toBe('invalid_grant');
      const { page } = await person.authorize(app);
      const retry = await person.submit(page, { code: 'abcdef' });
      expect([retry.status, keyOn(retry)]).toEqual([400, keyOn(page)]);
      await person.submit(retry, { code: totpCode(keyOn(page)) });
      expect(claimsOf((await person.signIn(app)).access_token).amr).toContain('otp');
    },
  );

  test('its owner renews the codes or turns it off, with the password', async () => {
    const { username, person, codes } = await enrolled();
    const home = await person.open('/account');
    expect((await person.submit(home, { password: 'wrong' }, '/recovery-codes')).status).toBe(400);
    expect(
      recoveryCodesOn(await person.submit(home, { password: PASSWORD }, '/recovery-codes')),
    ).toHaveLength(10);
    const other = await givePassword(username);
    expect((await other.person.submit(other.page, { code: codes[0]! })).status).toBe(400);
    const fields = { csrf: person.cookies.get('doorward_form')!, password: PASSWORD };
    expect(textOf(await person.open('/account/second-factor/remove', fields))).toContain(
      'The second factor is off',
    );
  });

  test("an administrator's reset ends the sign-ins", async () => {
    const { app, username: user, oneFactor } = await enrolled();
    await doorward.mutate('resetSecondFactor', { user });
    expect(await reasonFor(doorward, app, oneFactor.access_token)).toBe('TOKEN_EXPIRED');
    expect((await givePassword(user)).page.url).toBe(`${PUBLIC}/account`);
  });
});

describe('passwords', () => {
  test.each([
    'short',
    'Password123',
    'basketball',
    'aaaaaaaaaaaa',
    '1234567890123',
    'x'.repeat(300),
  ])('weak or overlong password %# is refused', async (password) => {
    const { errors } = await doorward.attempt('setPassword', { user: 'admin', password });
    expect(errors).toMatchObject([{ code: 'INVALID', field: ['password'] }]);
  });

  test('one that an administrator set must be changed before anything is entered', async () => {
    const app = await addApplication(doorward);
    const user = await addUser(doorward, [app]);
    await doorward.mutate('setPassword', { user, password: PASSWORD });
    const { person } = await givePassword(user);
    const { page, redeem } = await person.authorize(app);
    expect(textOf(await person.submit(page, twice(PASSWORD)))).toContain(
      'differs from the current',
    );
    expect(textOf(await person.submit(page, twice('password123')))).toContain('too common');
    expect((await redeem(await person.submit(page, twice(NEW_PASSWORD)))).status).toBe(200);
    expect((await givePassword(user)).page.status).toBe(400);
  });

  test.each(['', '{bcrypt}'])(
    'an imported %s hash signs in, and becomes Argon2id',
    async (prefix) => {
      const app = await addApplication(doorward);
      const passwordHash = prefix + hashSync('old', 4).replace(/^\$2b/, '$$2a');
      const user = await addUser(doorward, [app], { password: undefined, passwordHash });
      expect((await givePassword(user, 'other')).page.status).toBe(400);
      const both = await Promise.all([1, 2].map(() => signIn(doorward, app, user, 'old')));
      for (const { access_token } of both)
        expect(await reasonFor(doorward, app, access_token)).toBe('GRANTED');
      const [row] = await withSql(doorward, (run) =>
        run(`SELECT passwordHash FROM users WHERE username = '${user}'`),
      );
      expect(row.passwordHash).toMatch(/^\$argon2id\$/);
      expect((await givePassword(user, 'old')).page.status).toBe(200);
    },
  );
});

describe('links', () => {
  const issue = (mutation: string, input: object) =>
    doorward.mutate(mutation, input, 'url sentTo mailFailed');

  test('an invitation goes by mail, and of concurrent uses one sets the password', async () => {
    const email = 'new@example.test';
    const user = await addUser(doorward, [], { password: undefined, email });
    expect(await issue('inviteUser', { user, language: 'zh' })).toMatchObject({
      url: null,
      sentTo: email,
    });
    const url = await mailbox.linkFor(email);
    const person = new Person(doorward);
    const page = await person.open(url);
    const uses = await Promise.all([1, 2, 3].map(() => person.submit(page, twice(NEW_PASSWORD))));
    expect(uses.filter(({ status }) => status === 200)).toHaveLength(1);
    expect((await person.open(url)).status).toBe(410);
    expect((await givePassword(user, NEW_PASSWORD)).page.url).toBe(`${PUBLIC}/account`);
  });

  test('one that cannot be mailed is copied; it dies with a newer one, a new address, or time', async () => {
    const user = await addUser(doorward, [], { email: 'bounce@example.test' });
    const status = async ({ url }: { url: string }) =>
      (await new Person(doorward).open(url)).status;
    const first = await issue('createPasswordResetLink', { user });
    expect([first.mailFailed, await status(first)]).toEqual([true, 200]);
    expect((await issue('createPasswordResetLink', { user, dryRun: true })).url).toBeNull();
    const second = await issue('createPasswordResetLink', { user, copy: true });
    expect([await status(first), await status(second)]).toEqual([410, 200]);
    await doorward.mutate('updateUser', { user, email: null });
    expect(await status(second)).toBe(410);
    const third = await issue('createPasswordResetLink', { user });
    expect(await status(third)).toBe(200);
    await withSql(doorward, (run) => run('UPDATE password_links SET expiresAt = 1'));
    expect(await status(third)).toBe(410);
  });

  test('asking for a reset tells nothing, and the link skips no second factor', async () => {
    const email = 'forgetful@example.test';
    const { app, username, oneFactor } = await enrolled({ email });
    const person = new Person(doorward);
    const form = await person.open('/account/forgot');
    const unknown = await person.submit(form, { account: 'nobody@example.test' });
    expect((await person.submit(form, { account: username })).html).toBe(unknown.html);
    await person.submit(await person.open(await mailbox.linkFor(email)), twice(NEW_PASSWORD));
    expect(await reasonFor(doorward, app, oneFactor.access_token)).toBe('TOKEN_EXPIRED');
    expect(textOf((await givePassword(username, NEW_PASSWORD)).page)).toContain('Enter your code');
  });

  test('a help desk cannot act on an administrator', async () => {
    await doorward.apply({ roles: [{ code: 'desk', permissions: ['doorward:users.write'] }] });
    const { secret: key } = await doorward.mutate(
      'createApiKey',
      { name: 'desk', roles: ['desk'] },
      'secret',
    );
    const ordinary = await addUser(doorward, []);
    for (const mutation of [
      'inviteUser',
      'createPasswordResetLink',
      'resetSecondFactor',
      'endAllSignIns',
    ]) {
      const { errors } = await doorward.attempt(mutation, { user: 'admin' }, '', bearer(key));
      expect(errors).toMatchObject([{ code: 'FORBIDDEN' }]);
      await doorward.mutate(mutation, { user: ordinary }, '', bearer(key));
    }
  });
});

describe('My account', () => {
  test('launches only what may be entered, and edits the display name as text', async () => {
    const mine = await addApplication(doorward, { name: 'Mine' });
    await addApplication(doorward, { name: 'Theirs' });
    const { person, page } = await givePassword(await addUser(doorward, [mine]));
    expect(textOf(page)).toContain('Mine');
    expect(textOf(page)).not.toMatch(/Theirs|console/);
    const saved = await person.submit(page, { displayName: '<u>Ada' }, '/profile');
    expect([textOf(saved).includes('<u>Ada'), saved.html.includes('<u>')]).toEqual([true, false]);
    expect((await person.submit(page, { displayName: 'a\nb' }, '/profile')).status).toBe(400);
    expect((await person.submit(page, { displayName: 'x', csrf: 'x' }, '/profile')).status).toBe(
      403,
    );
  });

  test('a password change needs the old one, and keeps only this browser', async () => {
    const app = await addApplication(doorward);
    const user = await addUser(doorward, [app]);
    const elsewhere = await signIn(doorward, app, user, PASSWORD);
    const { person, page } = await givePassword(user);
    const change = (password: string) =>
      person.submit(page, { password, ...twice(NEW_PASSWORD) }, '/password');
    expect((await change('wrong')).status).toBe(400);
    const { auditEntries } = await doorward.query(
      `{ auditEntries(filter: { actor: "${user}", action: "signInFailed" }) { totalCount } }`,
    );
    expect(auditEntries.totalCount).toBe(1);
    expect(textOf(await change(PASSWORD))).toContain('Your password is changed');
    expect(await reasonFor(doorward, app, elsewhere.access_token)).toBe('TOKEN_EXPIRED');
  });

  test("signs out one browser or all, and never someone else's", async () => {
    const app = await addApplication(doorward);
    const [user, stranger] = [await addUser(doorward, [app]), await addUser(doorward, [app])];
    const tokens = [];
    for (const name of [user, user, stranger])
      tokens.push(await signIn(doorward, app, name, PASSWORD));
    const reasons = () =>
      Promise.all(tokens.map((one) => reasonFor(doorward, app, one.access_token)));
    const { person, page } = await givePassword(user);
    await person.submit(page, { signIn: claimsOf(tokens[2]!.id_token).sid }, '/sign-ins/end');
    await person.submit(page, {}, '/sign-ins/end');
    expect(await reasons()).toEqual(['GRANTED', 'TOKEN_EXPIRED', 'GRANTED']);
    expect(textOf(await person.submit(page, {}, '/end-all'))).toContain('You are signed out');
    expect(await reasons()).toEqual(['TOKEN_EXPIRED', 'TOKEN_EXPIRED', 'GRANTED']);
  });
});

test('the sweep keeps a session, even an idle or expired one, for what was entered through it', async () => {
  const app = await addApplication(doorward);
  const user = await addUser(doorward, [app]);
  const old = new Person(doorward);
  const veteran = await addUser(doorward, [app]);
  const [first, second] = [await old.signIn(app, veteran, PASSWORD), await old.signIn(app)];
  const setIdleTimeout = (idleTimeout: number) =>
    doorward.mutate('updateApplication', { application: 'doorward', idleTimeout });
  await setIdleTimeout(3);
  const busy = new Person(doorward);
  const { id_token } = await busy.signIn(app, user, PASSWORD);
  const idle = (await givePassword(user)).person;
  await setIdleTimeout(1800);
  await sleep(3100);

  const ofUser = `WHERE userId = '${claimsOf(id_token).sub}'`;
  await withSql(doorward, (run) =>
    run(`UPDATE sign_ins SET signedInAt = signedInAt - 600000 ${ofUser}`),
  );
  await withSql(doorward, (run) =>
    run(
      `UPDATE sign_ins SET expiresAt = 1 WHERE applicationId IS NULL AND userId = '${claimsOf(first.id_token).sub}'`,
    ),
  );
  await sweep();
  const rows = await withSql(doorward, (run) =>
    run(`SELECT state FROM sign_ins ${ofUser} ORDER BY signedInAt`),
  );
  expect(rows.map(({ state }) => state)).toEqual(['open', 'open', 'idle']);

  expect((await busy.open('/account')).url).toBe(`${PUBLIC}/account`);
  for (const person of [idle, old])
    expect(textOf(await person.open('/account'))).toContain('Forgot your password?');
  expect(await reasonFor(doorward, app, second.access_token)).toBe('GRANTED');
  await old.logOut(first.id_token);
  expect(await reasonFor(doorward, app, second.access_token)).toBe('TOKEN_EXPIRED');
});

import { createRemoteJWKSet, jwtVerify } from 'jose';
import { afterAll, beforeAll, test, vi } from 'vitest';
import { useDoorward } from '../support/doorward.js';
import { Receiver } from '../support/receiver.js';
import { runCommand } from '../support/run-command.js';
import { addApplication, addUser, PASSWORD } from '../support/sign-in-fixtures.js';
import { claimsOf, Person } from '../support/sign-in.js';

const doorward = useDoorward();
const receiver = new Receiver();
beforeAll(async () => void (await receiver.start()));
afterAll(() => receiver.stop());

const SOON = { timeout: 30_000, interval: 100 };
let count = 0;

async function listeningApplication() {
  const path = `/logout${++count}`;
  const client = await addApplication(doorward, { backchannelLogoutUri: receiver.url(path) });
  return { ...client, path };
}

async function noticesAt({ code, path }: { code: string; path: string }, wanted = 1) {
  await vi.waitUntil(() => receiver.at(path).length === wanted, SOON);
  const keys = createRemoteJWKSet(new URL(`${doorward.url}/oauth/jwks`));
  const rules = { issuer: doorward.url, audience: code, typ: 'logout+jwt' };
  const tokens = receiver
    .at(path)
    .map(({ body }) => new URLSearchParams(body).get('logout_token')!);
  return Promise.all(tokens.map(async (token) => (await jwtVerify(token, keys, rules)).payload));
}

type Ending = (user: string, person: Person, idToken: string) => Promise<unknown>;

test.concurrent.for<[string, Ending]>([
  ['logout', (_, person, idToken) => person.logOut(idToken)],
  ['a forced sign-out', (user) => doorward.mutate('endAllSignIns', { user })],
  [
    'a new password',
    (user) => doorward.mutate('setPassword', { user, password: `new-${PASSWORD}` }),
  ],
  ['disabling', (user) => doorward.mutate('disableUser', { user })],
  ['deletion', (user) => doorward.mutate('deleteUser', { user })],
  ['reset-admin', (user) => runCommand(['reset-admin', user], doorward.env)],
])(
  '%s reaches every application that the person used, and no other',
  async ([, end], { expect }) => {
    const used = [await listeningApplication(), await listeningApplication()];
    const unused = await listeningApplication();
    const user = await addUser(doorward, [...used, unused]);
    const person = new Person(doorward);
    const idTokens: string[] = [];
    for (const client of used)
      idTokens.push((await person.signIn(client, user, PASSWORD)).id_token);

    await end(user, person, idTokens[0]!);

    for (const [index, client] of used.entries()) {
      const { sub, sid } = claimsOf(idTokens[index]!);
      const [notice] = await noticesAt(client);
      expect(sid).toEqual(expect.any(String));
      expect(notice).toMatchObject({ sub, sid, jti: expect.any(String), exp: expect.any(Number) });
      expect(notice!.events).toEqual({ 'http://schemas.openid.net/event/backchannel-logout': {} });
      expect(notice).not.toHaveProperty('nonce');
    }
    const text = `{ deliveries(application: "${unused.code}") { totalCount } }`;
    expect((await doorward.query(text)).deliveries.totalCount).toBe(0);
  },
);

test.concurrent(
  'a notice is retried with a new token, even once its application is deleted',
  async ({ expect }) => {
    const client = await listeningApplication();
    receiver.answers.set(client.path, (response) => {
      receiver.answers.delete(client.path);
      response.writeHead(503).end();
    });
    await new Person(doorward).signIn(client, await addUser(doorward, [client]), PASSWORD);
    await doorward.mutate('deleteApplication', { application: client.code });
    const [first, second] = await noticesAt(client, 2);
    expect(second!.sid).toBe(first!.sid);
    expect(second!.jti).not.toBe(first!.jti);
  },
);

import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { check, newSeller, PASSWORD, SHOP, useCluster } from '../support/cluster.js';
import { Person } from '../support/sign-in.js';
import { withSql } from '../support/sql.js';
import { underTraffic } from './traffic.js';

const nodes = useCluster({ env: () => ({ DOORWARD_ADMIN_PASSWORD: '' }) });

it('nodes that start together migrate and bootstrap once', async () => {
  expect(nodes.filter(({ output }) => output.includes('First administrator'))).toHaveLength(1);
  await withSql(nodes[0], async (run) => {
    expect(await run('SELECT name FROM migrations GROUP BY name HAVING COUNT(*) > 1')).toEqual([]);
    expect(await run('SELECT id FROM signing_keys')).toHaveLength(1);
    expect(await run("SELECT id FROM audit_entries WHERE action = 'setUp'")).toHaveLength(1);
  });
});

it('1,000 alternating grants and revocations are each in force at once on another node', async () => {
  const { username: user, token } = await newSeller(nodes, 'alternating');
  await underTraffic(nodes, [], async () => {
    const stale = [];
    for (let round = 0; round < 1000; round++) {
      const [mutation, expected] =
        round % 2 ? ['assignRole', 'GRANTED'] : ['revokeRole', 'NOT_GRANTED'];
      await nodes[0].mutate(mutation, { user, role: 'shop-seller' });
      if ((await check(nodes[1], { token })) !== expected) stale.push(round);
    }
    expect(stale).toEqual([]);
  });
}, 400_000);

it('so are logging out and disabling', () =>
  underTraffic(nodes, [], async () => {
    for (let round = 0; round < 4; round++) {
      const { username, token, idToken } = await newSeller(nodes, `leaving${round}`);
      expect(await check(nodes[1], { token })).toBe('GRANTED');
      if (round % 2) await new Person(nodes[0]).logOut(idToken);
      else await nodes[0].mutate('disableUser', { user: username });
      expect(await check(nodes[1], { token })).toBe('TOKEN_EXPIRED');
    }
  }));

it('so is the rotation of a secret', () =>
  underTraffic(nodes, ['UNAUTHENTICATED'], async () => {
    const whom = { user: 'shop.seller' };
    let old = SHOP.secret!;
    try {
      for (let round = 0; round < 20; round++) {
        const input = { application: 'shop', overlapSeconds: 0 };
        const { clientSecret } = await nodes[0].mutate('rotateClientSecret', input, 'clientSecret');
        const answers = await Promise.all(
          [old, clientSecret].map((secret) => check(nodes[1], whom, secret)),
        );
        expect(answers).toEqual(['UNAUTHENTICATED', 'GRANTED']);
        old = clientSecret;
      }
    } finally {
      await nodes[0].apply({ applications: [{ code: 'shop', clientSecret: SHOP.secret }] });
    }
  }));

it("so is an assignment's end time", async () => {
  const { username: user, token } = await newSeller(nodes, 'temporary');
  await underTraffic(nodes, [], async () => {
    // A slow machine may let the time run out before the first check; it then gets longer.
    for (let life = 500, wasInForce = false; !wasInForce; life *= 2) {
      const end = Date.now() + life;
      const input = { user, role: 'shop-seller', endsAt: new Date(end) };
      const { errors } = await nodes[0].attempt('assignRole', input);
      if (errors.length > 0 && Date.now() >= end) continue;
      expect(errors).toEqual([]);
      for (let askedAt = 0; askedAt < end; await sleep(5)) {
        askedAt = Date.now();
        const reason = await check(nodes[1], { token });
        if (askedAt >= end) expect(reason).toBe('NOT_GRANTED');
        if (Date.now() >= end) continue;
        expect(reason).toBe('GRANTED');
        wasInForce = true;
      }
    }
  });
});

it('failed sign-ins on all nodes count together', async () => {
  const { username: account } = await newSeller(nodes, 'guessed');
  const tryOn = async (index: number, password: string) => {
    const person = new Person(nodes[index]!);
    return (await person.submit((await person.authorize(SHOP)).page, { account, password })).status;
  };
  for (let round = 0; round < 10; round++) expect(await tryOn(round % 2, 'wrong')).not.toBe(429);
  expect([await tryOn(0, PASSWORD), await tryOn(1, PASSWORD)]).toEqual([429, 429]);
});

it('ten redemptions of one code, spread over the nodes, give one token', async () => {
  const { username: account } = await newSeller(nodes, 'racing');
  const person = new Person(nodes);
  const { page, redeem } = await person.authorize(SHOP);
  const callback = await person.submit(page, { account, password: PASSWORD });
  const answers = await Promise.all(Array.from({ length: 10 }, () => redeem(callback)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(9).fill(400)]);
});

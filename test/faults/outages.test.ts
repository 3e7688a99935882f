import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { check, newSeller, useCluster } from '../support/cluster.js';
import { MariadbServer } from '../support/mariadb-server.js';
import { RedisServer } from '../support/redis-server.js';
import { Person } from '../support/sign-in.js';
import { withSql } from '../support/sql.js';
import { createClusterStore } from '../support/store.js';
import { RedisProxy } from './redis-proxy.js';
import { errorOfRevoking, expectOnRecovery, SOON, underTraffic } from './traffic.js';

const [mariadb, redis, proxy] = [new MariadbServer(), new RedisServer(), new RedisProxy()];
afterAll(() => Promise.all([mariadb.stop(), redis.stop(), proxy.stop()]));

/** The first node reaches Redis through the proxy. */
const nodes = useCluster({
  async store() {
    await Promise.all([mariadb.start(), redis.start()]);
    // MariaDB cannot recover from a crash until its new files have been written out once.
    await mariadb.kill('SIGTERM');
    await mariadb.start();
    await proxy.start(redis.port);
    return createClusterStore({ mysql: mariadb.url, redis: redis.url });
  },
  env: (index) => ({ DOORWARD_REDIS_URL: index === 0 ? proxy.url : redis.url }),
});

async function expectAllUnavailable(whom: object) {
  expect(await Promise.all(nodes.map((node) => check(node, whom)))).toEqual(
    nodes.map(() => 'UNAVAILABLE'),
  );
  expect((await fetch(`${nodes[1].url}/readyz`)).status).toBe(503);
  expect((await fetch(`${nodes[1].url}/healthz`)).status).toBe(200);
}

describe('Redis', () => {
  it('killed: errors, no write, and recovery with everyone signed out', async () => {
    const { username: user, token } = await newSeller(nodes, 'killed');
    await underTraffic(nodes, ['UNAVAILABLE'], async () => {
      await redis.kill();
      await expectAllUnavailable({ token });
      expect((await errorOfRevoking(nodes[1], user))?.message).toContain('cannot reach Redis');
      await redis.start();
      await expectOnRecovery(nodes, { token }, 'TOKEN_EXPIRED');
      await expectOnRecovery(nodes, { user }, 'GRANTED');
    });
    await expectOnRecovery(nodes, { token: (await newSeller(nodes, 'later')).token }, 'GRANTED');
  });

  it('frozen: errors instead of a hang, and recovery with everyone signed in', async () => {
    const { token } = await newSeller(nodes, 'frozen');
    await underTraffic(nodes, ['UNAVAILABLE'], async () => {
      redis.freeze();
      await expectAllUnavailable({ token }).finally(() => redis.thaw());
      await expectOnRecovery(nodes, { token }, 'GRANTED');
    });
  });

  it('flushed after each write: the other node is never stale', async () => {
    const { username: user, token } = await newSeller(nodes, 'flushed');
    await underTraffic(nodes, ['UNAVAILABLE'], async () => {
      for (let round = 0; round < 20; round++) {
        const [mutation, expected] =
          round % 2 ? ['assignRole', 'GRANTED'] : ['revokeRole', 'NOT_GRANTED'];
        await nodes[0].mutate(mutation, { user, role: 'shop-seller' });
        await redis.call('FLUSHALL');
        await expectOnRecovery([nodes[1]], { user }, expected);
      }
      await expectOnRecovery(nodes, { token }, 'TOKEN_EXPIRED');
    });
  });

  it('flushed again while a node restores the revision: its old reading is not believed', async () => {
    const { username: user } = await newSeller(nodes, 'twice');
    const held = proxy.holdBack('confirmRevision');
    proxy.cut();
    const release = await held;
    await nodes[1].mutate('revokeRole', { user, role: 'shop-seller' });
    await redis.call('FLUSHALL');
    release();
    await expectOnRecovery(nodes, { user }, 'NOT_GRANTED');
  });

  it('restarted from an old snapshot: what was revoked or ended stays so', async () => {
    const [kept, revoked, ended] = [
      await newSeller(nodes, 'kept'),
      await newSeller(nodes, 'revoked'),
      await newSeller(nodes, 'ended'),
    ];
    await redis.call('SAVE');
    await new Person(nodes[0]).logOut(ended.idToken);
    nodes[1].process.kill('SIGSTOP');
    try {
      await nodes[0].mutate('revokeRole', { user: revoked.username, role: 'shop-seller' });
      // Frozen too, so that the node which missed the write is the first to meet the old data.
      nodes[0].process.kill('SIGSTOP');
      await redis.kill();
      await redis.start();
      rmSync(join(redis.folder, 'dump.rdb'));
      nodes[1].process.kill('SIGCONT');
      await expectOnRecovery([nodes[1]], { token: revoked.token }, 'NOT_GRANTED');
    } finally {
      for (const node of nodes) node.process.kill('SIGCONT');
    }
    await expectOnRecovery(nodes, { token: ended.token }, 'TOKEN_EXPIRED');
    await expectOnRecovery(nodes, { token: kept.token }, 'GRANTED');
  });

  it('lost between commit and publish: the caller is told that the change was saved', async () => {
    const { username: user } = await newSeller(nodes, 'unpublished');
    void proxy.holdBack('raiseRevision').then(() => proxy.cut());
    expect(await errorOfRevoking(nodes[0], user)).toEqual({
      code: 'UNAVAILABLE',
      message: expect.stringContaining('The change was saved'),
    });
    for (const node of nodes)
      await expect.poll(() => check(node, { user }), SOON).toBe('NOT_GRANTED');
  });
});

describe('MySQL', () => {
  it.each([
    ['killed', () => mariadb.kill(), () => mariadb.start()],
    ['frozen', async () => mariadb.freeze(), async () => mariadb.thaw()],
  ])('%s: decisions go on, writes fail clearly, and it recovers', async (name, fail, mend) => {
    const { username: user, token } = await newSeller(nodes, `mysql-${name}`);
    await expectOnRecovery(nodes, { token }, 'GRANTED');
    await fail();
    try {
      // So many that, failing one after another, they would outlast the test.
      const failing = Promise.all(
        Array.from({ length: 30 }, () => errorOfRevoking(nodes[1], user)),
      );
      for (const node of nodes) expect(await check(node, { token })).toBe('GRANTED');
      expect(await failing).toEqual(
        Array(30).fill({ code: 'UNAVAILABLE', message: expect.stringContaining('MySQL') }),
      );
      for (const node of nodes) expect(await check(node, { token })).toBe('GRANTED');
    } finally {
      await mend();
    }
    await expect.poll(() => errorOfRevoking(nodes[1], user), SOON).toBeUndefined();
    await expectOnRecovery(nodes, { token }, 'NOT_GRANTED');
  });

  it('killed under traffic, with a node behind: that node gives errors, not its old policy', async () => {
    const { username: user } = await newSeller(nodes, 'behind');
    await underTraffic([nodes[0]], ['UNAVAILABLE'], async () => {
      nodes[1].process.kill('SIGSTOP');
      try {
        await nodes[0].mutate('revokeRole', { user, role: 'shop-seller' });
        await mariadb.kill();
      } finally {
        nodes[1].process.kill('SIGCONT');
      }
      const reason = await check(nodes[1], { user });
      await mariadb.start();
      expect(reason).toBe('UNAVAILABLE');
      await expectOnRecovery(nodes, { user }, 'NOT_GRANTED');
    });
  });

  it('restored from a backup while Redis is ahead: all nodes serve what it holds', async () => {
    await withSql(nodes[0], async (run) => {
      const tables = (await run('SHOW TABLES')).map((row) => Object.values(row)[0]);
      for (const table of tables)
        await run(`CREATE TEMPORARY TABLE copy_${table} SELECT * FROM ${table}`);
      await nodes[0].apply({ users: [{ username: 'lost', roles: ['shop-seller'] }] });
      await expectOnRecovery(nodes, { user: 'lost' }, 'GRANTED');
      await run('BEGIN');
      for (const table of tables) {
        await run(`DELETE FROM ${table}`);
        await run(`INSERT INTO ${table} SELECT * FROM copy_${table}`);
      }
      await run('COMMIT');
    });
    await nodes[1].apply({ users: [{ username: 'found', roles: ['shop-seller'] }] });
    await expectOnRecovery(nodes, { user: 'lost' }, 'USER_INACTIVE');
    await expectOnRecovery(nodes, { user: 'found' }, 'GRANTED');

    await redis.call('HINCRBY', (await redis.call('KEYS', '*:policy'))[0], 'revision', 7);
    await expectOnRecovery(nodes, { user: 'found' }, 'GRANTED');
  });
});

describe('kill -9 of a node', () => {
  it('in the middle of an import: nothing of it is stored', async () => {
    // More than one statement's worth of rows.
    const names = Array.from({ length: 600 }, (_, index) => `imported${index}`);
    const file = { name: 'users.csv', text: ['username', ...names].join('\n') };
    await underTraffic(nodes, ['UNREACHABLE'], async () => {
      await withSql(nodes[0], async (run) => {
        const count = async () =>
          (await run("SELECT id FROM users WHERE username LIKE 'imported%'")).length;
        // Holds the import, and no other write, at its last step.
        await run(`CREATE TRIGGER hold BEFORE INSERT ON audit_entries FOR EACH ROW
          SET @held = IF(NEW.action = 'importUsers', GET_LOCK('hold', 60) + RELEASE_LOCK('hold'), 0)`);
        await run("SELECT GET_LOCK('hold', 0)");
        await run('SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED');
        const importing = nodes[0].mutate('importUsers', { file }).catch(() => 'cut off');
        await expect.poll(count, SOON).toBe(names.length);
        await nodes[0].kill();
        expect(await importing).toBe('cut off');
        await run("SELECT RELEASE_LOCK('hold')");
        await run('DROP TRIGGER hold');
        expect(await count()).toBe(0);
      });
      await nodes[0].start();
    });
    await expectOnRecovery(nodes, { user: names[0] }, 'USER_INACTIVE');
    await nodes[0].mutate('importUsers', { file });
    await expectOnRecovery(nodes, { user: names.at(-1) }, 'NOT_GRANTED');
  });

  it('between commit and publish: the other node finds the write, and publishes it', async () => {
    const { username: user } = await newSeller(nodes, 'orphaned');
    const held = proxy.holdBack('raiseRevision');
    const revoking = errorOfRevoking(nodes[0], user).catch(() => 'cut off');
    await held;
    await nodes[0].kill();
    try {
      expect(await revoking).toBe('cut off');
      await expect.poll(() => check(nodes[1], { user }), SOON).toBe('NOT_GRANTED');
      const [head] = await withSql(nodes[1], (run) => run('SELECT revision FROM policy_head'));
      const [key] = await redis.call('KEYS', '*:policy');
      await expect
        .poll(() => redis.call('HGET', key, 'revision'), SOON)
        .toBe(String(head.revision));
    } finally {
      await nodes[0].start();
    }
    await expectOnRecovery(nodes, { user }, 'NOT_GRANTED');
  });

  it('between commit and publish, under traffic: the nodes converge on what MySQL holds', async () => {
    await underTraffic(nodes, ['UNREACHABLE'], async () => {
      // The traffic's own next write is the one that is held.
      await proxy.holdBack('raiseRevision');
      await nodes[0].kill();
      await nodes[0].start();
    });
    const namesOf = (users: any[]) => users.map(({ username }) => username).sort();
    const stored = namesOf(await withSql(nodes[1], (run) => run('SELECT username FROM users')));
    for (const node of nodes) {
      const served = async () => namesOf((await node.query('{ exportPolicy }')).exportPolicy.users);
      await expect.poll(served, SOON).toEqual(stored);
    }
  });
});

import { expect, it } from 'vitest';
import { bearer, useDoorward } from '../support/doorward.js';
import { shopPolicy } from '../support/shop-policy.js';
import { withSql } from '../support/sql.js';

const METRICS_TOKEN = 'test-only-metrics-token';
const doorward = useDoorward({ env: { DOORWARD_METRICS_TOKEN: METRICS_TOKEN } });

it('keeps every acknowledged write through unrelated rollbacks and kill -9', async () => {
  // A row that the server does not know of makes its transaction fail half-way, in SQL.
  await withSql(doorward, (run) =>
    run(
      "INSERT INTO users (id, version, createdAt, updatedAt, username, enabled, mustChangePassword, tokenEpoch, sortKey) VALUES ('stray', 1, 0, 0, 'stray', 0, 0, 0, 'stray')",
    ),
  );
  // Their rows are deleted and written anew, so a reader inside that transaction would miss some.
  const holders = Array.from({ length: 40 }, (_, index) => ({
    username: `holder${index}`,
    roles: ['held'],
  }));
  await doorward.apply({ roles: [{ code: 'held' }], users: holders });
  const users = [
    ...holders.map((holder) => ({ ...holder, displayName: 'Lost' })),
    ...Array.from({ length: 1500 }, (_, index) => ({ username: `lost${index}` })),
    { username: 'stray' },
  ];
  const doomed = [1, 2, 3].map(() =>
    doorward.apply({ roles: [{ code: 'lost' }], users }).then(
      () => 'stored',
      (error) => /"code":"(\w+)/.exec(error.message)?.[1],
    ),
  );
  let isRunning = true;
  const outcomes = Promise.all(doomed).finally(() => (isRunning = false));
  const acknowledged = [];
  while (isRunning) {
    const code: string = `kept${String(acknowledged.length).padStart(5, '0')}`;
    await doorward.mutate('createRole', { code });
    acknowledged.push({ code });
    const seen = await doorward.query(
      '{ users(search: "lost") { totalCount } role(code: "held") { members { nodes { id } } } }',
    );
    expect(seen.users.totalCount).toBe(0);
    expect(seen.role.members.nodes).toHaveLength(holders.length);
  }
  expect(await outcomes).toEqual(Array(3).fill('INTERNAL_SERVER_ERROR'));

  await doorward.kill('SIGKILL');
  await doorward.start();
  const stored = await doorward.query(
    '{ roles(search: "kept", first: 1000) { nodes { code } } role(code: "lost") { id } }',
  );
  expect(stored).toEqual({ roles: { nodes: acknowledged.slice(0, 1000) }, role: null });
});

it('reads back after a restart exactly what it held before', async () => {
  await doorward.apply(shopPolicy('durable'));
  await doorward.apply({
    applications: [
      {
        code: 'durable',
        name: '商店 🛒',
        audiences: [],
        roles: ['durable-viewer'],
        pages: [{ key: "it's `odd`?", meta: { nested: [1.5, null, '\\"'] } }],
        permissions: [{ code: 'risky', apis: [{ api: 'POST /orders', signIn: 'MFA' }] }],
      },
    ],
    groups: [
      { code: 'top', roles: ['durable-viewer'] },
      { code: 'sub', parent: 'top' },
    ],
    users: [
      {
        username: 'timed',
        groups: ['sub'],
        roles: [{ role: 'durable-seller', endsAt: '2999-01-01T00:00:00.123Z' }],
      },
    ],
  });
  const before = await doorward.query('{ exportPolicy }');
  await doorward.kill('SIGKILL');
  await doorward.start();
  expect(await doorward.query('{ exportPolicy }')).toEqual(before);
  expect((await doorward.apply(JSON.stringify(before.exportPolicy))).changes).toEqual([]);
});

it('runs no more SQL for 40 rows than for 2', async () => {
  const codes = Array.from({ length: 40 }, (_, index) => `counted${index}`);
  await doorward.apply({
    roles: codes.map((code) => ({ code })),
    groups: codes.map((code) => ({ code, roles: [code] })),
    users: codes.map((code) => ({ username: code, roles: [code], groups: [code] })),
  });
  for (const role of codes) await doorward.mutate('updateRole', { role, name: 'Counted' });
  const statements = async () => {
    const response = await fetch(`${doorward.url}/metrics`, {
      headers: { authorization: bearer(METRICS_TOKEN) },
    });
    return Number(/^doorward_sql_statements_total\S* (\d+)/m.exec(await response.text())![1]);
  };
  const cost = async (first: number) => {
    const start = await statements();
    const { users } = await doorward.query(
      `{ users(search: "counted", first: ${first}) { nodes {
           signIns { totalCount }
           groups { memberCount members { nodes { username } } }
           assignments { role { permissions { key } members { totalCount nodes { username } } } } } }
         auditEntries(first: ${first}) { nodes { changes { totalCount nodes { key } } } } }`,
    );
    expect(users.nodes.map((user: any) => user.groups[0].members.nodes.length)).toEqual(
      Array(first).fill(1),
    );
    return (await statements()) - start;
  };
  // Background polling only ever adds statements, so the least of some tries is the query's own.
  const least = async (first: number) => {
    const costs = [];
    for (let tries = 0; tries < 10; tries++) costs.push(await cost(first));
    return Math.min(...costs);
  };
  const few = await least(2);
  expect(few).toBeGreaterThan(0);
  expect(await least(40)).toBe(few);
});

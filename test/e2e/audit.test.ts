import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { ADMIN_API_KEY, useDoorward } from '../support/doorward.js';
import { shopPolicy } from '../support/shop-policy.js';
import { withSql } from '../support/sql.js';

const doorward = useDoorward();

const entries = async (filter: object) =>
  (
    await doorward.query(
      'query ($filter: AuditFilter) { auditEntries(filter: $filter) { nodes { at action address actor { type name } changes { nodes { action kind key before after } } } } }',
      { filter },
    )
  ).auditEntries.nodes;

it('records who changed what, when and from where', async () => {
  const start = Date.now();
  await doorward.mutate('createRole', { code: 'clerk', name: 'Clerk' });
  await doorward.mutate('updateRole', {
    role: 'clerk',
    name: 'Senior clerk',
    includes: ['doorward-auditor'],
  });
  const [latest] = await entries({ target: 'clerk' });
  expect(latest).toMatchObject({
    action: 'updateRole',
    address: '127.0.0.1',
    actor: { type: 'API_KEY', name: 'first-admin-key' },
  });
  expect(Date.parse(latest.at)).toBeGreaterThanOrEqual(start);
  expect(latest.changes.nodes).toEqual([
    {
      action: 'UPDATE',
      kind: 'role',
      key: 'clerk',
      before: { name: 'Clerk', includes: [] },
      after: { name: 'Senior clerk', includes: ['doorward-auditor'] },
    },
  ]);
});

it('records nothing for a dry run, a refusal or an edit that changes nothing', async () => {
  await doorward.mutate('createRole', { code: 'quiet' });
  await doorward.mutate('deleteRole', { role: 'quiet', dryRun: true });
  await doorward.attempt('updateRole', { role: 'quiet', name: 'Loud', includes: ['quiet'] });
  await doorward.mutate('enableRole', { role: 'quiet' });
  expect((await entries({ target: 'quiet' })).map((entry: any) => entry.action)).toEqual([
    'createRole',
  ]);
});

it('stores no change whose audit entry cannot be stored', async () => {
  await withSql(doorward, (run) => run('ALTER TABLE audit_changes RENAME TO audit_changes_away'));
  const failed = await doorward.request(
    'mutation { createRole(input: { code: "unaudited" }) { errors { code } } }',
  );
  await withSql(doorward, (run) => run('ALTER TABLE audit_changes_away RENAME TO audit_changes'));
  expect(failed.errors).toHaveLength(1);
  expect(JSON.stringify(failed)).not.toMatch(/audit_changes|\.js:/);
  expect(
    await withSql(doorward, (run) => run("SELECT id FROM roles WHERE code = 'unaudited'")),
  ).toEqual([]);
  expect((await doorward.query('{ role(code: "unaudited") { id } }')).role).toBeNull();
});

it('never records or logs a secret', async () => {
  const password = 'test-only-never-shown';
  await doorward.mutate('createUser', { username: 'secretive', password });
  await doorward.mutate('setPassword', { user: 'secretive', password: `${password}-2` });
  const { clientSecret } = await doorward.mutate(
    'createApplication',
    { code: 'vault' },
    'clientSecret',
  );
  const { secret } = await doorward.mutate('createApiKey', { name: 'vault' }, 'secret');
  const { exportAudit } = await doorward.query('{ exportAudit }');
  const hashes = await withSql(doorward, (run) => run('SELECT hash FROM api_keys'));
  for (const text of [
    password,
    clientSecret,
    secret,
    ADMIN_API_KEY,
    '$argon2',
    ...hashes.map((row) => row.hash),
  ]) {
    expect(exportAudit + doorward.output).not.toContain(text);
  }
  expect((await entries({ action: 'setPassword' }))[0].changes.nodes[0].after).toEqual({
    password: '(changed)',
  });
});

it('finds entries by application, also once it is deleted, and by actor and time', async () => {
  await doorward.apply(shopPolicy('gone'));
  await doorward.mutate('createPermission', { application: 'gone', code: 'more' });
  await doorward.mutate('deleteApplication', { application: 'gone' });
  const actions = async (filter: object) =>
    (await entries({ application: 'gone', ...filter })).map((entry: any) => entry.action);
  expect(await actions({ actor: 'FIRST-admin-key', from: '2001-01-01T00:00:00Z' })).toEqual([
    'deleteApplication',
    'createPermission',
    'applyPolicy',
  ]);
  expect(await actions({ actor: 'admin' })).toEqual([]);
  expect(await actions({ to: '2001-01-01T00:00:00Z' })).toEqual([]);
});

it('exports formulas as text', async () => {
  await doorward.mutate('createRole', { code: '=SUM(A1)' });
  const { exportAudit } = await doorward.query('{ exportAudit(filter: { target: "=sum" }) }');
  expect(parse(exportAudit, { columns: true, bom: true })).toMatchObject([
    { action: 'createRole', key: "'=SUM(A1)" },
  ]);
});

it('exports a semicolon in quotes, where it cannot start a cell', async () => {
  await doorward.mutate('createRole', { code: 'a;=1+1' });
  const { exportAudit } = await doorward.query('{ exportAudit(filter: { target: "a;=" }) }');
  expect(exportAudit).toContain(',"a;=1+1",');
});

it('deletes entries that are older than the retention', async () => {
  await doorward.mutate('createGroup', { code: 'aged' });
  await doorward.mutate('updateGroup', { group: 'aged', name: 'Aged' });
  const old = Date.now() - 31 * 86_400_000;
  await withSql(doorward, (run) =>
    run(`UPDATE audit_entries SET at = ${old} WHERE action = 'createGroup'`),
  );
  await doorward.mutate('updateSettings', { auditRetentionDays: 30 });
  expect((await entries({ target: 'aged' })).map((entry: any) => entry.action)).toEqual([
    'updateGroup',
  ]);
});

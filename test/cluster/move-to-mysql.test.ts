import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { applyShop, check, newSeller, PASSWORD, SHOP } from '../support/cluster.js';
import { Doorward } from '../support/doorward.js';
import { runSql } from '../support/mariadb-server.js';
import { runCommand } from '../support/run-command.js';
import { Person, signIn } from '../support/sign-in.js';
import { withSql } from '../support/sql.js';
import { createClusterStore, createEmbeddedStore } from '../support/store.js';

async function move(env: Record<string, string>) {
  const { code, stdout, stderr } = await runCommand(['move-to-mysql'], env);
  return { hasMoved: code === 0, said: stdout + stderr };
}

const refusal = (words: string) => ({ hasMoved: false, said: expect.stringContaining(words) });
const contentsOf = (doorward: Doorward) =>
  doorward.query('{ exportPolicy auditEntries(first: 100) { totalCount nodes { id action } } }');

it('moves an embedded store whole, or not at all', async () => {
  const [source, target] = [await createEmbeddedStore(), await createClusterStore()];
  const before = new Doorward({ store: source });
  onTestFinished(() => before.stop().then(source.remove));
  await applyShop(await before.start());
  await before.apply({ roles: [{ code: 'odd', name: `销售 😀 \\ ' " ?` }] });
  const file = { name: 'routes.json', text: '[{"path": "/é", "name": "Kept"}]' };
  await before.mutate('importPages', { application: 'shop', file });
  const [kept, ended] = [await newSeller([before], 'kept'), await newSeller([before], 'ended')];
  await new Person(before).logOut(ended.idToken);
  const contents = await contentsOf(before);

  const secret = readFileSync(join(source.env.DOORWARD_DATA_DIR!, 'secret'), 'utf8');
  const env = { ...source.env, ...target.env, DOORWARD_SECRET: secret };
  expect(await move(env)).toEqual(refusal('Stop Doorward first'));
  await before.kill('SIGTERM');
  expect(await move({ ...env, DOORWARD_SECRET: 'test-only-other-secret' })).toEqual(
    refusal('DOORWARD_SECRET'),
  );

  // A row that MySQL refuses, in a table that is copied late.
  await withSql(before, (run) =>
    run("UPDATE users SET phone = hex(zeroblob(99)) WHERE username = 'kept'"),
  );
  expect(await move(env)).toEqual(refusal('Nothing was moved'));
  expect(await runSql(target.env.DOORWARD_DATABASE_URL!, 'SELECT id FROM applications')).toEqual(
    [],
  );
  await withSql(before, (run) => run('UPDATE users SET phone = NULL'));

  expect(await move(env)).toMatchObject({ hasMoved: true });
  expect(await move(env)).toEqual(refusal('is not empty'));

  const after = new Doorward({
    store: target,
    env: { DOORWARD_SECRET: secret, DOORWARD_URL: before.url },
  });
  onTestFinished(() => after.stop());
  expect(await contentsOf(await after.start())).toEqual(contents);
  const bytesIn = (doorward: Doorward) =>
    withSql(doorward, (run) => run('SELECT hex(bytes) AS h FROM kept_file_parts'));
  expect(await bytesIn(after)).toEqual(await bytesIn(before));
  expect(await check(after, { token: kept.token })).toBe('GRANTED');
  expect(await check(after, { token: ended.token })).toBe('TOKEN_EXPIRED');
  const { access_token: token } = await signIn(after, SHOP, 'ended', PASSWORD);
  expect(await check(after, { token })).toBe('GRANTED');
}, 120_000);

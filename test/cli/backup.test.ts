import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Doorward, useDoorward } from '../support/doorward.js';
import { runCommand } from '../support/run-command.js';

const doorward = useDoorward();
const beside = (name: string) => join(doorward.env.DOORWARD_DATA_DIR!, '..', name);

test('a backup taken during writes restores whole writes, and the secret', async () => {
  let [written, isWriting] = [0, true];
  const writePair = async () => {
    await doorward.apply({ roles: [{ code: `r${written}` }], groups: [{ code: `g${written}` }] });
    written++;
  };
  await writePair();
  const writing = (async () => {
    while (isWriting) await writePair();
  })();
  const folder = beside('backup');
  const { code } = await runCommand(['backup', folder], doorward.env);
  isWriting = false;
  await writing;
  expect(code).toBe(0);
  for (const path of [folder, join(folder, 'secret'), join(folder, 'doorward.sqlite')]) {
    expect(statSync(path).mode & 0o077).toBe(0);
  }
  expect(readFileSync(join(folder, 'secret'))).toEqual(readFileSync(beside('data/secret')));

  const restored = await new Doorward({ env: { DOORWARD_DATA_DIR: folder } }).start();
  try {
    const { roles, groups } = (await restored.query('{ exportPolicy }')).exportPolicy;
    expect(groups.length).toBeGreaterThan(0);
    expect(roles.filter(({ code }: any) => /^r\d/.test(code))).toHaveLength(groups.length);
    await restored.apply({ roles: [{ code: 'after-restoring' }] });
  } finally {
    await restored.stop();
  }
});

test('it overwrites nothing, invents no store, and leaves MySQL to its own tools', async () => {
  const overwriting = await runCommand(['backup', beside('data')], doorward.env);
  expect(overwriting).toMatchObject({ code: 2, stderr: expect.stringContaining('already exists') });

  const missing = await runCommand(['backup', beside('b')], { DOORWARD_DATA_DIR: beside('typo') });
  expect(missing).toMatchObject({ code: 3, stderr: expect.stringContaining('There is no store') });
  expect([beside('b'), beside('typo')].filter(existsSync)).toEqual([]);

  const cluster = await runCommand(['backup', beside('b')], {
    DOORWARD_DATABASE_URL: 'mysql://db.invalid/doorward',
    DOORWARD_REDIS_URL: 'redis://cache.invalid',
    DOORWARD_SECRET: 'test-only-secret-0123456789',
  });
  expect(cluster).toMatchObject({ code: 3, stderr: expect.stringContaining('mysqldump') });
});

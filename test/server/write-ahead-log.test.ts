import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { useDoorward } from '../support/doorward.js';

const doorward = useDoorward();
const MB = 1024 * 1024;

it('empties a large write-ahead log, and loses nothing of it to kill -9', async () => {
  const logSize = () => statSync(join(doorward.env.DOORWARD_DATA_DIR!, 'doorward.sqlite-wal')).size;
  const icon = `data:image/png;base64,${'A'.repeat(MB)}`;
  const applications = Array.from({ length: 18 }, (_, index) => ({ code: `big${index}`, icon }));
  await doorward.apply({ applications });
  await doorward.mutate('createRole', { code: 'after' });
  expect(logSize()).toBeLessThan(MB);

  await doorward.kill('SIGKILL');
  await doorward.start();
  const { application, role } = await doorward.query(
    '{ application(code: "big17") { icon } role(code: "after") { code } }',
  );
  expect([application.icon === icon, role.code]).toEqual([true, 'after']);
});

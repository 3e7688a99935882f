import { expect, it, onTestFinished, vi } from 'vitest';
import { applyShop, newSeller } from '../support/cluster.js';
import { useDoorward } from '../support/doorward.js';
import { openServices } from '../support/open-services.js';

const MINUTE = 60_000;
const TABLES = ['oauth_artefacts', 'sign_ins', 'leases'];
const doorward = useDoorward();

it('a node sweeps codes, refresh tokens, sign-ins and leases once they have expired', async () => {
  await applyShop(doorward);
  await newSeller([doorward], 'swept');
  await doorward.kill('SIGTERM');

  vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const services = await openServices(doorward.store);
  onTestFinished(() => services.close());
  for (const feature of services.features) await feature.start?.(services);
  const tablesWithRows = async () => {
    const read = (table: string) => services.database.reader.query(`SELECT 1 FROM ${table}`);
    const rows = await Promise.all(TABLES.map(read));
    return TABLES.filter((_, index) => rows[index].length > 0);
  };
  expect(await tablesWithRows()).toEqual(TABLES);

  vi.setSystemTime(Date.now() + 40 * 24 * 60 * MINUTE);
  vi.advanceTimersByTime(10 * MINUTE);
  await expect.poll(tablesWithRows, { timeout: 20_000 }).toEqual([]);
});

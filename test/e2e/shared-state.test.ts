import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import type { Services } from '../../server/services.js';
import type { SharedState } from '../../server/storage/shared-state.js';
import { openServices } from '../support/open-services.js';
import { createStore, isClusterRun, type Store } from '../support/store.js';

const HOUR = 3_600_000;
let store: Store, services: Services, shared: SharedState;

beforeAll(async () => {
  store = await createStore();
  services = await openServices(store);
  shared = services.shared;
});
afterAll(async () => {
  await services.close();
  await store.remove();
});

const deadlineOf = async (id: string) => (await shared.leaseDeadlines([id]))[0];

it('answers each of many simultaneous questions about its own lease', async () => {
  const ids = Array.from({ length: 30 }, (_, index) => `many-${index}`);
  for (const id of ids.slice(0, 20)) await shared.startLease(id, HOUR, Date.now() + HOUR);
  await shared.endLeases(ids.filter((_, index) => index % 3 === 0));
  expect(await Promise.all(ids.map((id) => shared.touchLease(id)))).toEqual(
    ids.map((_, index) => index < 20 && index % 3 !== 0),
  );
});

it('slides a lease when it is touched, and not when it is looked at', async () => {
  await shared.startLease('sliding', HOUR, Date.now() + 2 * HOUR);
  const startedBy = Date.now();
  await sleep(600);
  expect(await deadlineOf('sliding')).toBeLessThan(startedBy + HOUR + 500);
  const touchedAfter = Date.now();
  await shared.touchLease('sliding');
  expect(await deadlineOf('sliding')).toBeGreaterThan(touchedAfter + HOUR - 5);
});

it('ends a lease that lies idle, and a busy one at its end', async () => {
  await shared.startLease('idle', 100, Date.now() + HOUR);
  await shared.startLease('busy', HOUR, Date.now() + 300);
  await shared.startLease('past', HOUR, Date.now() - 1);
  await expect.poll(() => shared.touchLease('busy'), { timeout: 10_000 }).toBe(false);
  await expect.poll(() => deadlineOf('idle'), { timeout: 10_000 }).toBeNull();
  expect([await shared.touchLease('idle'), await shared.touchLease('past')]).toEqual([
    false,
    false,
  ]);
});

it('counts without losing any, takes back, and starts anew', async () => {
  const counts = await Promise.all(Array.from({ length: 20 }, () => shared.count('a', 1, HOUR)));
  expect(new Set(counts.map(({ total }) => total)).size).toBe(20);
  expect((await shared.count('a', -1, HOUR)).total).toBe(19);
  expect((await shared.count('a', -20, HOUR)).total).toBe(0);
  expect((await shared.count('a', 1, 100)).total).toBe(1);
  await expect
    .poll(async () => (await shared.count('a', 0, HOUR)).total, { timeout: 10_000 })
    .toBe(0);
});

it('keeps leases, and their ends, across a restart', async () => {
  for (const id of ['kept', 'ended']) await shared.startLease(id, HOUR, Date.now() + HOUR);
  await shared.endLeases(['ended']);
  await services.close();
  services = await openServices(store);
  shared = services.shared;
  expect([await shared.touchLease('kept'), await shared.touchLease('ended')]).toEqual([
    true,
    false,
  ]);
});

it('tells apart keys that differ in case, accents or trailing spaces', async () => {
  const ids = ['key', 'KEY', 'kéy', 'key '];
  for (const id of ids) await shared.startLease(id, HOUR, Date.now() + HOUR);
  const rows = await services.database.reader.query('SELECT id FROM leases WHERE id = ?', ['key']);
  expect(rows).toEqual([{ id: 'key' }]);
});

if (!isClusterRun())
  it('keeps a bounded number of counters in the process', async () => {
    for (let index = 0; index <= 200_000; index++) await shared.count(`flood${index}`, 1, HOUR);
    expect((await shared.count('flood0', 0, HOUR)).total).toBe(0);
    expect((await shared.count('flood200000', 0, HOUR)).total).toBe(1);
  });

if (isClusterRun())
  it("has MySQL drop a vanished node's transaction within minutes", async () => {
    const read = (manager: any) => manager.query('SELECT @@wait_timeout AS seconds');
    expect(await services.database.transaction(read)).toEqual([{ seconds: 300 }]);
  });

it('refuses a store that a newer release has migrated', async ({ onTestFinished }) => {
  const run = (sql: string) => services.database.transaction((manager) => manager.query(sql));
  await run("INSERT INTO migrations (timestamp, name) VALUES (1, 'Future9999999999999')");
  onTestFinished(() => run("DELETE FROM migrations WHERE name = 'Future9999999999999'"));
  await expect(openServices(store)).rejects.toThrow(/newer release.*Future9999999999999/);
});

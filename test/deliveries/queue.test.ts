import 'reflect-metadata';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Deliveries1797000000401 } from '../../migrations/1797000000401-deliveries.js';
import { DeliveryEntity } from '../../server/deliveries/delivery.entity.js';
import {
  claimDue,
  dropDeliveriesTo,
  receiversToVisit,
  retryAtOnce,
  enqueue,
  recordAttempts,
  sweepFinished,
} from '../../server/deliveries/queue.js';
import { SqliteDatabase } from '../../server/storage/sqlite-database.js';

const DAY = 86_400_000;
const url = 'http://receiver.invalid/';
let folder: string;
let database: SqliteDatabase;

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  folder = mkdtempSync(join(tmpdir(), 'doorward-test-'));
  database = await SqliteDatabase.open(join(folder, 'queue.sqlite'), {
    entities: [DeliveryEntity],
    migrations: [Deliveries1797000000401],
  });
});

afterEach(async () => {
  vi.useRealTimers();
  await database.close();
  rmSync(folder, { recursive: true });
});

const add = (receiverId: string, count = 1) =>
  database.transaction((transaction) =>
    enqueue(
      transaction,
      Array(count).fill({ applicationId: 'a', receiverId, type: 't', url, payload: '{}' }),
    ),
  );
const claim = async (receiverId: string) => (await claimDue(database, receiverId, 8))[0];
const record = (delivery: DeliveryEntity | undefined, error: string | null) =>
  recordAttempts(database, [{ delivery: delivery!, url, responseStatus: null, error }]);
const rows = () => database.reader.find(DeliveryEntity, { order: { id: 'ASC' } });

test('of racing claims one wins, and it passes to another node if its own falls silent', async () => {
  await add('r');
  const claims = (await Promise.all([claim('r'), claim('r'), claim('r')])).filter(Boolean);
  expect(claims).toHaveLength(1);
  vi.advanceTimersByTime(14_000);
  expect(await claim('r')).toBeUndefined();
  vi.advanceTimersByTime(1000);
  await record(await claim('r'), null);
  await record(claims[0], 'Too late to matter.');
  expect(await rows()).toMatchObject([{ status: 'DELIVERED', attempts: 2, error: null }]);
});

test('failures wait ever longer, and are given up after about three days', async () => {
  await add('r');
  const waits: number[] = [];
  for (;;) {
    await record(await claim('r'), 'Down.');
    const { dueAt } = (await rows())[0]!;
    if (dueAt === null) break;
    waits.push(dueAt - Date.now());
    vi.setSystemTime(dueAt);
  }
  expect(waits.slice(0, 4)).toEqual([1000, 2000, 5000, 10_000]);
  expect(waits.reduce((sum, wait) => sum + wait) / DAY).toBeCloseTo(3, 0);
  expect(await rows()).toMatchObject([{ status: 'FAILED', attempts: 80 }]);
});

test('only old deliveries that are finished are swept', async () => {
  for (const receiverId of ['old', 'pending']) await add(receiverId);
  await record(await claim('old'), null);
  vi.advanceTimersByTime(31 * DAY);
  await add('recent');
  await record(await claim('recent'), null);
  await sweepFinished(database);
  expect((await rows()).map(({ receiverId }) => receiverId)).toEqual(['pending', 'recent']);
});

test('looking for work reads neither the history nor a backlog, and finds what waits behind one', async () => {
  await add('done');
  await record(await claim('done'), null);
  const query = vi.spyOn(database.reader, 'query');
  expect(await receiversToVisit(database)).toEqual(new Set());
  await add('backlog', 1100);
  vi.advanceTimersByTime(1000);
  await add('later');
  expect([...(await receiversToVisit(database))]).toEqual(
    expect.arrayContaining(['backlog', 'later']),
  );

  for (const [sql, parameters] of [...query.mock.calls]) {
    const plan = await database.reader.query(`EXPLAIN QUERY PLAN ${sql}`, parameters);
    expect(plan, sql).toMatchObject([{ detail: expect.stringMatching(/^SEARCH/) }]);
  }
});

test("a receiver's whole backlog can be hurried or dropped, and no other's with it", async () => {
  const now = Date.now();
  vi.advanceTimersByTime(DAY);
  await add('mended', 1100);
  await add('other');
  const underWay = await claimDue(database, 'mended', 8);
  await database.transaction((transaction) => retryAtOnce(transaction, 'mended', now));
  expect(await database.reader.countBy(DeliveryEntity, { dueAt: now })).toBe(
    1100 - underWay.length,
  );
  await database.transaction((transaction) => dropDeliveriesTo(transaction, 'mended'));
  expect(await rows()).toMatchObject([{ receiverId: 'other' }]);
});

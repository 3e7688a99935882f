import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { In, type EntityManager } from 'typeorm';
import { deleteRows, insertRows, placeholders } from '../storage/bulk.js';
import type { Database } from '../storage/database.js';
import { firstIdAt, timeOrderedId } from '../time-ordered-id.js';
import { DeliveryEntity } from './delivery.entity.js';
import { TIME_LIMIT } from './post.js';

const SECOND = 1000;
const DAY = 86_400 * SECOND;
/** Seconds to wait after the first failure, the second, and so on. The last one repeats. */
const BACKOFF = [1, 2, 5, 10, 30, 60, 300, 900, 1800, 3600];
/** With those waits, about three days. */
const MOST_ATTEMPTS = 80;
const ROWS_AT_A_TIME = 500;
const KEPT_FOR = 30 * DAY;
/** After this, a node that claimed a delivery is taken to have died. */
const CLAIM_LASTS = TIME_LIMIT + 5 * SECOND;

export type NewDelivery = Pick<
  DeliveryEntity,
  'applicationId' | 'receiverId' | 'type' | 'url' | 'payload'
>;

export interface Attempt {
  readonly delivery: DeliveryEntity;
  readonly url: string;
  readonly responseStatus: number | null;
  /** Null on success. */
  readonly error: string | null;
}

export const unattempted = (
  now: number,
): Pick<DeliveryEntity, 'status' | 'dueAt' | 'claim' | 'attempts'> => ({
  status: 'PENDING',
  dueAt: now,
  claim: null,
  attempts: 0,
});

/** Call it in the transaction of the change that the deliveries tell of. */
export function enqueue(
  transaction: EntityManager,
  deliveries: Iterable<NewDelivery>,
): Promise<void> {
  const now = Date.now();
  function* rows(): Generator<DeliveryEntity> {
    for (const delivery of deliveries) {
      yield {
        ...delivery,
        ...unattempted(now),
        id: timeOrderedId(now),
        createdAt: now,
        lastAttemptAt: null,
        responseStatus: null,
        error: null,
      };
    }
  }
  return insertRows(transaction, DeliveryEntity, rows());
}

/**
 * Every receiver with a delivery due, and behind a backlog some others too. It runs all the time,
 * so it only seeks: for `SELECT DISTINCT`, SQLite would read the whole history.
 */
export async function receiversToVisit({ reader }: Database): Promise<Set<string>> {
  const due = await reader.query<{ receiverId: string }[]>(
    'SELECT receiverId FROM deliveries WHERE dueAt <= ? ORDER BY dueAt LIMIT ?',
    [Date.now(), ROWS_AT_A_TIME],
  );
  const receivers = new Set(due.map(({ receiverId }) => receiverId));
  if (due.length < ROWS_AT_A_TIME) return receivers;
  for (let last = ''; ;) {
    const [next] = await reader.query<{ receiverId: string }[]>(
      'SELECT receiverId FROM deliveries WHERE receiverId > ? ORDER BY receiverId LIMIT 1',
      [last],
    );
    if (!next) return receivers;
    last = next.receiverId;
    receivers.add(last);
  }
}

/** Takes up to `count` of a receiver's due deliveries. Of nodes that race for one, one gets it. */
export async function claimDue(
  database: Database,
  receiverId: string,
  count: number,
): Promise<DeliveryEntity[]> {
  const due = await database.reader.query<{ id: string }[]>(
    'SELECT id FROM deliveries WHERE receiverId = ? AND dueAt <= ? ORDER BY dueAt, id LIMIT ?',
    [receiverId, Date.now(), count],
  );
  if (due.length === 0) return [];
  const [ids, claim] = [due.map(({ id }) => id), randomUUID()];
  return database.transaction(async (transaction) => {
    const now = Date.now();
    await transaction.query(
      `UPDATE deliveries SET claim = ?, dueAt = ?, lastAttemptAt = ?, attempts = attempts + 1
       WHERE id IN ${placeholders(ids.length)} AND dueAt <= ?`,
      [claim, now + CLAIM_LASTS, now, ...ids, now],
    );
    return transaction.find(DeliveryEntity, {
      where: { id: In(ids), claim },
      order: { id: 'ASC' },
    });
  });
}

/** How long to wait after that many attempts have failed, or null to give up. */
export const waitAfter = (attempts: number): number | null =>
  attempts >= MOST_ATTEMPTS
    ? null
    : (BACKOFF[Math.min(attempts, BACKOFF.length) - 1] ?? 0) * SECOND;

/** An attempt that has lost its claim, to a resend or another node, records nothing. */
export function recordAttempts(database: Database, attempts: readonly Attempt[]): Promise<void> {
  return database.transaction(async (transaction) => {
    for (const { delivery, url, responseStatus, error } of attempts) {
      const wait = error === null ? null : waitAfter(delivery.attempts);
      const status = error === null ? 'DELIVERED' : wait === null ? 'FAILED' : 'PENDING';
      const dueAt = wait === null ? null : Date.now() + wait;
      await transaction.query(
        `UPDATE deliveries SET claim = NULL, status = ?, dueAt = ?, url = ?, responseStatus = ?, error = ?
         WHERE id = ? AND claim = ?`,
        [status, dueAt, url, responseStatus, error, delivery.id, delivery.claim],
      );
    }
  });
}

/** For a receiver that has been mended: what it missed need not sit out its backoff. */
export const retryAtOnce = (
  transaction: EntityManager,
  receiverId: string,
  now: number,
): Promise<void> =>
  inBatches(
    transaction,
    'UPDATE deliveries SET dueAt = ? WHERE receiverId = ? AND dueAt > ? AND claim IS NULL',
    [now, receiverId, now],
  );

export const dropDeliveriesTo = (transaction: EntityManager, receiverId: string): Promise<void> =>
  inBatches(transaction, 'DELETE FROM deliveries WHERE receiverId = ?', [receiverId]);

/** Repeats the statement until no row matches. As one, it would hold up decisions on SQLite. */
async function inBatches(
  { queryRunner }: EntityManager,
  statement: string,
  parameters: unknown[],
): Promise<void> {
  if (!queryRunner) throw new Error('This needs a transaction.');
  const limited = `${statement} LIMIT ${ROWS_AT_A_TIME}`;
  while ((await queryRunner.query(limited, parameters, true)).affected === ROWS_AT_A_TIME) {
    await nextTurn();
  }
}

/** In short transactions, so that other writers get their turns. */
export async function sweepFinished(database: Database): Promise<void> {
  for (;;) {
    const old = await database.reader.query<{ id: string }[]>(
      "SELECT id FROM deliveries WHERE id < ? AND status <> 'PENDING' LIMIT ?",
      [firstIdAt(Date.now() - KEPT_FOR), ROWS_AT_A_TIME],
    );
    if (old.length === 0) return;
    const ids = old.map(({ id }) => id);
    await database.transaction((transaction) => deleteRows(transaction, DeliveryEntity, 'id', ids));
  }
}

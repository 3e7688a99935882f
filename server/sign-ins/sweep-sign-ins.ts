import { In, IsNull, LessThan, MoreThan } from 'typeorm';
import { ArtefactEntity } from '../oauth/artefact.entity.js';
import type { Services } from '../services.js';
import { deleteRows } from '../storage/bulk.js';
import { liveAmong } from './live-sign-ins.js';
import { SignInEntity } from './sign-in.entity.js';

const BATCH = 200;
/** Longer than a code lives, and than a new sign-in waits for its lease. */
const SETTLING_TIME = 5 * 60_000;

/** Keeps the open rows, which lists read, to those that live. */
async function markIdle(services: Services, settled: number): Promise<void> {
  const { database } = services;
  for (let after = ''; ;) {
    const batch = await database.reader.find(SignInEntity, {
      where: { state: 'open', id: MoreThan(after) },
      order: { id: 'ASC' },
      take: BATCH,
    });
    if (batch.length === 0) return;
    after = batch.at(-1)?.id ?? after;
    const sessionIds = batch.filter((one) => one.applicationId === null).map(({ id }) => id);
    const entered = await database.reader.findBy(SignInEntity, {
      sessionId: In(sessionIds),
      cookieHash: IsNull(),
      state: 'open',
    });
    const live = new Set((await liveAmong(services, [...batch, ...entered])).map(({ id }) => id));
    const ids = batch
      .filter(({ id, signedInAt }) => !live.has(id) && signedInAt < settled)
      .map(({ id }) => id);
    if (ids.length === 0) continue;
    await database.transaction(async (transaction) => {
      const unchanged = { id: In(ids), state: 'open', signedInAt: LessThan(settled) } as const;
      await transaction.update(SignInEntity, unchanged, { state: 'idle' });
      await deleteRows(transaction, ArtefactEntity, 'signInId', ids);
    });
  }
}

/** A session's row outlasts all that was entered through it, or a logout could not reach them. */
async function deleteExpiredSignIns({ database }: Services): Promise<void> {
  const now = Date.now();
  for (;;) {
    const expired = await database.reader.query<{ id: string }[]>(
      `SELECT s.id FROM sign_ins s WHERE s.expiresAt < ? AND NOT EXISTS
       (SELECT 1 FROM sign_ins e WHERE e.sessionId = s.id AND e.expiresAt >= ?) LIMIT ${BATCH}`,
      [now, now],
    );
    if (expired.length === 0) return;
    const ids = expired.map(({ id }) => id);
    await database.transaction((transaction) => deleteRows(transaction, SignInEntity, 'id', ids));
  }
}

export async function sweepSignIns(services: Services): Promise<void> {
  const settled = Date.now() - SETTLING_TIME;
  await services.database.transaction((transaction) =>
    transaction.delete(SignInEntity, { state: 'reserved', signedInAt: LessThan(settled) }),
  );
  await deleteExpiredSignIns(services);
  await markIdle(services, settled);
}

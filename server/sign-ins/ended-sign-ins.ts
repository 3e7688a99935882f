import { In, type EntityManager, type FindOptionsWhere } from 'typeorm';
import type { Policy } from '../decision/policy.js';
import { ArtefactEntity } from '../oauth/artefact.entity.js';
import type { Services } from '../services.js';
import { chunksOf, deleteRows } from '../storage/bulk.js';
import type { RecordChange } from '../writes/change.js';
import type { Write } from '../writes/write.js';
import { SignInEntity } from './sign-in.entity.js';

export interface EndedSignIn {
  readonly applicationId: string;
  readonly userId: string;
  readonly sid: string;
}

/** `policy` is the one before the write, so a deleted application is still in it. */
export type EndListener = (
  transaction: EntityManager,
  ended: readonly EndedSignIn[],
  policy: Policy,
) => void | Promise<void>;

/** The ids of those whose tokens the write ends. */
export const idsWithEndedTokens = (
  changes: readonly (RecordChange<'user'> | RecordChange<'application'>)[],
): string[] =>
  changes
    .filter(({ before, after }) => before && before.tokenEpoch !== after?.tokenEpoch)
    .map(({ id }) => id);

/** Every ending of a sign-in passes through here: `end` in a transaction, then `settle`. */
export class EndedSignIns {
  private readonly listeners: EndListener[] = [];

  constructor(private readonly services: Services) {}

  listen(listener: EndListener): void {
    this.listeners.push(listener);
  }

  async end(
    transaction: EntityManager,
    where: FindOptionsWhere<SignInEntity>,
    policy: Policy,
  ): Promise<void> {
    const found = await transaction.findBy(SignInEntity, where);
    for (const signIns of chunksOf(found.filter(({ state }) => state !== 'ended'))) {
      const ids = signIns.map(({ id }) => id);
      await transaction.update(SignInEntity, { id: In(ids) }, { state: 'ended' });
      const ended = signIns.flatMap(({ id, applicationId, userId, state }) =>
        applicationId === null || state === 'reserved' ? [] : [{ applicationId, userId, sid: id }],
      );
      if (ended.length === 0) continue;
      for (const listener of this.listeners) await listener(transaction, ended, policy);
    }
  }

  /** For disabling, deletion, a password change and whatever else moves a `tokenEpoch`. */
  async endOutdated(transaction: EntityManager, { records, before }: Write): Promise<void> {
    for (const ids of chunksOf(idsWithEndedTokens(records.user))) {
      await this.end(transaction, { userId: In(ids) }, before);
    }
    for (const ids of chunksOf(idsWithEndedTokens(records.application))) {
      await this.end(transaction, { applicationId: In(ids) }, before);
    }
  }

  /** A row outlives its lease, so whatever a crash cuts short here is finished by a later call. */
  async settle(): Promise<void> {
    const { database, shared } = this.services;
    for (;;) {
      const ended = await database.reader.query<{ id: string }[]>(
        "SELECT id FROM sign_ins WHERE state = 'ended' LIMIT 500",
      );
      if (ended.length === 0) return;
      const ids = ended.map(({ id }) => id);
      await shared.endLeases(ids);
      await database.transaction(async (transaction) => {
        await deleteRows(transaction, ArtefactEntity, 'signInId', ids);
        await deleteRows(transaction, SignInEntity, 'id', ids);
      });
    }
  }
}

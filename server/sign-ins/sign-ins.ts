import { Not, type EntityManager, type FindOptionsWhere } from 'typeorm';
import { recordSignInEvent, type SignInEvent } from '../audit/audit-log.js';
import type { LiveToken } from '../decision/caller.js';
import type { Policy } from '../decision/policy.js';
import type { ApplicationRecord } from '../decision/records.js';
import type { Services } from '../services.js';
import { insertRows } from '../storage/bulk.js';
import type { Work } from '../storage/database.js';
import type { Actor } from '../writes/write.js';
import { EndedSignIns } from './ended-sign-ins.js';
import { SignInEntity } from './sign-in.entity.js';
import type { Visitor } from './visitor.js';

/** However busy it is, a sign-in ends after this long, unless one token is to live longer. */
export const LONGEST_SIGN_IN = 30 * 86_400_000;

export const SIGNED_OUT = 'signedOut';

/** Whether nothing in the policy has ended it. */
export function isCurrent(policy: Policy, signIn: SignInEntity): boolean {
  const user = policy.table('user').get(signIn.userId);
  if (!user?.enabled || user.tokenEpoch !== signIn.userEpoch) return false;
  if (signIn.applicationId === null) return true;
  const application = policy.table('application').get(signIn.applicationId);
  return Boolean(application?.enabled && application.tokenEpoch === signIn.applicationEpoch);
}

export const identityOf = (
  { userId, secondFactor, userEpoch, applicationEpoch }: SignInEntity,
  applicationId: string,
  audience: readonly string[],
): LiveToken => ({
  kind: 'token',
  userId,
  applicationId,
  audience,
  secondFactor,
  userEpoch,
  applicationEpoch,
});

/** A session takes with it all that was entered through it. */
export const reachOf = ({ id, sessionId }: SignInEntity): FindOptionsWhere<SignInEntity> =>
  id === sessionId ? { sessionId } : { id };

/** Transactions on one user's sign-ins take turns, on whichever nodes they run. */
export async function takeTurnOf(transaction: EntityManager, userId: string): Promise<void> {
  await transaction.query('UPDATE users SET version = version WHERE id = ?', [userId]);
}

export interface Entry {
  readonly id: string;
  readonly session: SignInEntity;
  readonly application: ApplicationRecord;
  readonly visitor: Visitor;
  /** In milliseconds. */
  readonly lifetime: number;
}

export class SignIns {
  constructor(private readonly services: Services) {}

  async find(id: string): Promise<SignInEntity | undefined> {
    const signIn = await this.services.database.reader.findOneBy(SignInEntity, { id });
    return signIn && signIn.state !== 'ended' ? signIn : undefined;
  }

  /** Holds an entry's place until `open`, so that a logout meanwhile also ends it. */
  async reserve({ id, session, application, visitor, lifetime }: Entry): Promise<SignInEntity> {
    const signedInAt = Date.now();
    const signIn: SignInEntity = {
      ...session,
      id,
      applicationId: application.id,
      applicationEpoch: application.tokenEpoch,
      state: 'reserved',
      cookieHash: null,
      address: visitor.address,
      userAgent: visitor.userAgent,
      signedInAt,
      idleTimeout: application.idleTimeout * 1000,
      expiresAt: signedInAt + lifetime,
    };
    await this.services.database.transaction((transaction) =>
      insertRows(transaction, SignInEntity, [signIn]),
    );
    return signIn;
  }

  /** False if it, or its session, has been ended since it was reserved. */
  async open(signIn: SignInEntity, policy: Policy, actor: Actor): Promise<boolean> {
    const { id, sessionId, userId, applicationId } = signIn;
    const endings = this.services.get(EndedSignIns);
    const application = policy.table('application').get(applicationId ?? '');
    await this.services.shared.startLease(id, signIn.idleTimeout, signIn.expiresAt);
    const isOpen = await this.inTurnOf(userId, async (transaction) => {
      if (!(await transaction.existsBy(SignInEntity, { id: sessionId, state: Not('ended') }))) {
        return false;
      }
      const reserved = { id, state: 'reserved' } as const;
      const { affected } = await transaction.update(SignInEntity, reserved, { state: 'open' });
      if (affected !== 1) return false;
      if (application?.singleSession) {
        const others = { userId, applicationId: application.id, id: Not(id) };
        await endings.end(transaction, { ...others, state: Not('reserved') }, policy);
      }
      await recordSignInEvent(transaction, { action: 'enteredApplication', actor, applicationId });
      return true;
    });
    if (!isOpen) await this.services.shared.endLeases([id]);
    if (application?.singleSession) await endings.settle();
    return isOpen;
  }

  async end(signIn: SignInEntity, event: Omit<SignInEvent, 'applicationId'>): Promise<void> {
    const endings = this.services.get(EndedSignIns);
    const policy = await this.services.policies.fresh();
    await this.inTurnOf(signIn.userId, async (transaction) => {
      await endings.end(transaction, reachOf(signIn), policy);
      await recordSignInEvent(transaction, { ...event, applicationId: signIn.applicationId });
    });
    await endings.settle();
  }

  record(event: SignInEvent): Promise<void> {
    return this.services.database.transaction((transaction) =>
      recordSignInEvent(transaction, event),
    );
  }

  inTurnOf<T>(userId: string, work: Work<T>): Promise<T> {
    return this.services.database.transaction(async (transaction) => {
      await takeTurnOf(transaction, userId);
      return work(transaction);
    });
  }
}

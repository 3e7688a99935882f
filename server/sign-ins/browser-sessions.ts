import { randomUUID } from 'node:crypto';
import { Not } from 'typeorm';
import type { Policy } from '../decision/policy.js';
import { BUILT_IN_APPLICATION, type UserRecord } from '../decision/records.js';
import { hashSecret, randomSecret } from '../secrets/random-secrets.js';
import type { Services } from '../services.js';
import { insertRows } from '../storage/bulk.js';
import { liveAmong } from './live-sign-ins.js';
import { SignInEntity } from './sign-in.entity.js';
import { isCurrent, LONGEST_SIGN_IN, SIGNED_OUT, SignIns } from './sign-ins.js';
import { actorOf, type Visitor } from './visitor.js';

export const SESSION_COOKIE = 'doorward_session';

/** Someone whose password this browser has given. `nextStep` says whether that is enough. */
export interface SignedIn {
  readonly session: SignInEntity;
  readonly user: UserRecord;
}

export interface Proof {
  readonly user: UserRecord;
  readonly secondFactor: boolean;
  readonly visitor: Visitor;
}

/** The single sign-on state behind the cookie. */
export class BrowserSessions {
  constructor(private readonly services: Services) {}

  /** The cookie's session, even if it has lain idle. */
  async find(cookie: string | undefined): Promise<SignInEntity | undefined> {
    if (!cookie) return undefined;
    const where = { cookieHash: hashSecret(cookie), state: Not('ended' as const) };
    return (await this.services.database.reader.findOneBy(SignInEntity, where)) ?? undefined;
  }

  /** The cookie's session if it lives, in which case its idle time starts anew. */
  async resume(policy: Policy, cookie: string | undefined): Promise<SignedIn | undefined> {
    const { shared, database } = this.services;
    const session = await this.find(cookie);
    if (session?.state !== 'open' || session.expiresAt <= Date.now()) return undefined;
    const user = policy.table('user').get(session.userId);
    if (!user || !isCurrent(policy, session)) return undefined;
    if (!(await shared.touchLease(session.id))) {
      const entered = { sessionId: session.id, state: 'open' } as const;
      const family = await database.reader.findBy(SignInEntity, entered);
      if ((await liveAmong(this.services, family)).length === 0) return undefined;
      await shared.startLease(session.id, session.idleTimeout, session.expiresAt);
    }
    return { session, user };
  }

  /**
   * Every proof gets a new cookie, so a copy of the old one gains nothing from it. The same person
   * keeps their session, and with it what they have entered; anyone else's is ended.
   */
  async start(
    policy: Policy,
    oldCookie: string | undefined,
    { user, secondFactor, visitor }: Proof,
  ): Promise<SignedIn & { cookie: string }> {
    const signIns = this.services.get(SignIns);
    const old = await this.find(oldCookie);
    const kept = old?.userId === user.id && old.userEpoch === user.tokenEpoch ? old : undefined;
    if (old && !kept) {
      const actor = actorOf(policy.table('user').get(old.userId), visitor);
      await signIns.end(old, { action: SIGNED_OUT, actor, detail: 'Another sign-in took over.' });
    }
    const cookie = randomSecret();
    const signedInAt = Date.now();
    const builtIn = policy.table('application').get(BUILT_IN_APPLICATION);
    const fields = {
      userId: user.id,
      applicationId: null,
      state: 'open',
      cookieHash: hashSecret(cookie),
      userEpoch: user.tokenEpoch,
      applicationEpoch: 0,
      secondFactor,
      address: visitor.address,
      userAgent: visitor.userAgent,
      signedInAt,
      idleTimeout: (builtIn?.idleTimeout ?? 0) * 1000,
      expiresAt: signedInAt + LONGEST_SIGN_IN,
    } as const;
    const id = await signIns.inTurnOf(user.id, async (transaction) => {
      if (kept) {
        const unended = { id: kept.id, state: Not('ended' as const) };
        if ((await transaction.update(SignInEntity, unended, fields)).affected) return kept.id;
      }
      const id = randomUUID();
      await insertRows(transaction, SignInEntity, [{ ...fields, id, sessionId: id }]);
      return id;
    });
    await this.services.shared.startLease(id, fields.idleTimeout, fields.expiresAt);
    return { session: { ...fields, id, sessionId: id }, user, cookie };
  }
}

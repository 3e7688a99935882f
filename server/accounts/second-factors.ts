import { Secret, TOTP } from 'otpauth';
import { LessThan } from 'typeorm';
import type { UserRecord } from '../decision/records.js';
import { conflict } from '../errors/mistake.js';
import type { Services } from '../services.js';
import type { SignedIn } from '../sign-ins/browser-sessions.js';
import { endAllSignIns } from '../sign-ins/end-all-sign-ins.js';
import { SignIns } from '../sign-ins/sign-ins.js';
import { addressLimit, attempt, type Attempt } from '../sign-ins/throttle.js';
import { actorOf, type Visitor } from '../sign-ins/visitor.js';
import { deleteRows, insertRows } from '../storage/bulk.js';
import type { Draft } from '../writes/draft.js';
import { TotpStepEntity } from './account.entity.js';
import { writeOwn } from './own-write.js';
import { RecoveryCodes } from './recovery-codes.js';

const FAILURES_PER_USER = 5;
const SIX_DIGITS = /^\d{6}$/;

/** A secret that is shown for enrolment, and stored only once a code proves that it arrived. */
export interface Offer {
  readonly secret: string;
  readonly uri: string;
  /** Comes back with the form. */
  readonly sealed: string;
}

/** Full-width digits come from Chinese keyboards; apps show a space in the middle. */
const tidy = (typed: string): string => typed.normalize('NFKC').replace(/\s/g, '');

/** The 30-second step that the code belongs to, allowing for a clock that is one step off. */
function stepOf(secret: string, token: string): number | undefined {
  if (!SIX_DIGITS.test(token)) return undefined;
  const [totp, timestamp] = [new TOTP({ secret }), Date.now()];
  const drift = totp.validate({ token, timestamp, window: 1 });
  return drift === null ? undefined : totp.counter({ timestamp }) + drift;
}

/** Also ends the user's sign-ins, which the lost device may hold. */
export function removeSecondFactor(draft: Draft, user: UserRecord): UserRecord {
  if (user.totpSecret === null) return user;
  return endAllSignIns(draft, draft.update('user', user.id, { totpSecret: null }));
}

export class SecondFactors {
  constructor(private readonly services: Services) {}

  /** A new offer, or the one that a form of this session brought back. */
  offer({ session, user }: SignedIn, sealed?: string): Offer {
    const { secrets, config } = this.services;
    const owner = `offer to ${session.id} `;
    const secret =
      sealed === undefined ? new Secret({ size: 20 }).base32 : this.open(sealed, owner);
    const issuer = `Doorward (${new URL(config.url).hostname.replaceAll(':', '.')})`;
    const uri = new TOTP({ issuer, label: user.username, secret }).toString();
    return { secret, uri, sealed: secrets.seal(owner + secret) };
  }

  /** The recovery codes, or nothing if the code is wrong. */
  async enrol(
    user: UserRecord,
    { secret }: Offer,
    typed: string,
    visitor: Visitor,
  ): Promise<string[] | undefined> {
    const { services } = this;
    const lastStep = stepOf(secret, tidy(typed));
    if (lastStep === undefined) return undefined;
    return writeOwn({ services, visitor }, user, 'enrolSecondFactor', (draft) => {
      draft.update('user', user.id, { totpSecret: services.secrets.seal(secret) });
      draft.also(async (transaction) => {
        await deleteRows(transaction, TotpStepEntity, 'userId', [user.id]);
        await insertRows(transaction, TotpStepEntity, [{ userId: user.id, lastStep }]);
      });
      return services.get(RecoveryCodes).replace(draft, user);
    });
  }

  /** Spends an authenticator's code or a recovery code. */
  check(user: UserRecord, typed: string, visitor: Visitor): Promise<Attempt> {
    const limits = [
      { key: `codes for ${user.id} ${user.totpSecret?.slice(-8)}`, most: FAILURES_PER_USER },
      addressLimit(visitor.address),
    ];
    const code = tidy(typed);
    return attempt(this.services.shared, limits, () =>
      SIX_DIGITS.test(code) ? this.spendCode(user, code) : this.recover(user, code, visitor),
    );
  }

  private async spendCode({ id, totpSecret }: UserRecord, code: string): Promise<boolean> {
    const { secrets, database } = this.services;
    const step = totpSecret === null ? undefined : stepOf(secrets.open(totpSecret), code);
    if (step === undefined) return false;
    const { affected } = await database.transaction((transaction) =>
      transaction.update(
        TotpStepEntity,
        { userId: id, lastStep: LessThan(step) },
        { lastStep: step },
      ),
    );
    return affected === 1;
  }

  private async recover(user: UserRecord, code: string, visitor: Visitor): Promise<boolean> {
    if (!(await this.services.get(RecoveryCodes).spend(user, code))) return false;
    const event = {
      action: 'usedRecoveryCode',
      actor: actorOf(user, visitor),
      applicationId: null,
    };
    await this.services.get(SignIns).record(event);
    return true;
  }

  private open(sealed: string, owner: string): string {
    const stale = conflict('This enrolment was begun in another sign-in.');
    let text: string;
    try {
      text = this.services.secrets.open(sealed);
    } catch {
      throw stale;
    }
    if (!text.startsWith(owner)) throw stale;
    return text.slice(owner.length);
  }
}

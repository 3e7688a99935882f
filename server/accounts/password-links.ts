import type { EntityManager } from 'typeorm';
import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { hashSecret, randomSecret } from '../secrets/random-secrets.js';
import type { Services } from '../services.js';
import type { Words } from '../sign-ins/pages/words-english.js';
import { insertRows } from '../storage/bulk.js';
import { PasswordLinkEntity, type LinkPurpose } from './account.entity.js';
import { sendMail } from './mailer.js';

export const LINK_PATH = '/account/set-password';

const INVITATION_DAYS = 7;
const RESET_MINUTES = 60;
const LIFETIMES: Record<LinkPurpose, number> = {
  invitation: INVITATION_DAYS * 86_400_000,
  reset: RESET_MINUTES * 60_000,
};

export interface PasswordLink {
  readonly user: UserRecord;
  readonly purpose: LinkPurpose;
  readonly url: string;
  readonly expiresAt: number;
  /** Until then the link does not work. */
  store(transaction: EntityManager): Promise<void>;
}

export class PasswordLinks {
  constructor(private readonly services: Services) {}

  make(user: UserRecord, purpose: LinkPurpose): PasswordLink {
    const token = randomSecret();
    const expiresAt = Date.now() + LIFETIMES[purpose];
    const row = {
      hash: hashSecret(token),
      userId: user.id,
      purpose,
      userEpoch: user.tokenEpoch,
      expiresAt,
    };
    return {
      user,
      purpose,
      url: `${this.services.config.url}${LINK_PATH}?token=${token}`,
      expiresAt,
      store: (transaction) => insertRows(transaction, PasswordLinkEntity, [row]),
    };
  }

  canMail(user: UserRecord): boolean {
    return this.services.config.smtpUrl !== undefined && user.email !== null;
  }

  /** Whether it was sent. */
  async mail({ user, purpose, url }: PasswordLink, words: Words): Promise<boolean> {
    if (user.email === null || !this.canMail(user)) return false;
    const site = new URL(this.services.config.url).host;
    const [subject, text] =
      purpose === 'invitation'
        ? [words.invitationSubject(site), words.invitationText(user.username, url, INVITATION_DAYS)]
        : [words.resetSubject(site), words.resetText(user.username, url, RESET_MINUTES)];
    return sendMail(this.services, { to: user.email, subject, text });
  }

  /** Whose password the token may still set. Looking spends nothing: mail scanners open links. */
  async holderOf(
    policy: Policy,
    token: string,
  ): Promise<Pick<PasswordLink, 'user' | 'purpose'> | undefined> {
    const { reader } = this.services.database;
    const link = await reader.findOneBy(PasswordLinkEntity, { hash: hashSecret(token) });
    const user = link && policy.table('user').get(link.userId);
    if (!link || !user?.enabled || user.tokenEpoch !== link.userEpoch) return undefined;
    return link.expiresAt > Date.now() ? { user, purpose: link.purpose } : undefined;
  }
}

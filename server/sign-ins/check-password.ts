import { accountKey } from '../decision/keys.js';
import type { UserRecord } from '../decision/records.js';
import { hashSecret } from '../secrets/random-secrets.js';
import type { Services } from '../services.js';
import { hashPassword, isImportedHash, verifyPasswordUnder } from '../users/passwords.js';
import { addressLimit, attempt, type Attempt } from './throttle.js';
import { actorOf, type Visitor } from './visitor.js';

const FAILURES_PER_ACCOUNT = 10;

/** `account` is the user, or else what was typed: an unknown name is throttled like a known one. */
export function checkPassword(
  { shared }: Services,
  account: UserRecord | string,
  password: string,
  visitor: Visitor,
): Promise<Attempt> {
  // The epoch gives a new password a clean slate.
  const [name, hash] =
    typeof account === 'string'
      ? [hashSecret(accountKey(account)), null]
      : [`${account.id} ${account.tokenEpoch}`, account.passwordHash];
  const limits = [
    { key: `passwords for ${name}`, most: FAILURES_PER_ACCOUNT },
    addressLimit(visitor.address),
  ];
  // Counted only when its turn comes, or a queue of right passwords would pass for failures.
  return verifyPasswordUnder((verify) => attempt(shared, limits, verify), hash, password);
}

/** The password stays the same, so no sign-in ends. */
export async function upgradeImportedHash(
  { writer }: Services,
  user: UserRecord,
  password: string,
  visitor: Visitor,
): Promise<void> {
  if (user.passwordHash === null || !isImportedHash(user.passwordHash)) return;
  const passwordHash = await hashPassword(password);
  await writer.write({ action: 'upgradePasswordHash', actor: actorOf(user, visitor) }, (draft) => {
    if (draft.table('user').get(user.id)?.passwordHash !== user.passwordHash) return;
    draft.update('user', user.id, { passwordHash });
  });
}

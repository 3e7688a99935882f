import type { PolicyView } from '../decision/policy.js';
import { invalid } from '../errors/mistake.js';
import { checkNewPassword, hashNewPassword, MOST_PASSWORDS } from '../users/passwords.js';
import { userNamed } from './apply-users.js';
import type { PolicyDocument } from './document-schema.js';
import { Problems } from './problems.js';

export type PasswordHasher = (user: { username: string }, password: string) => Promise<string>;

/** For a policy that is never stored. No password matches it. */
export const NOT_A_HASH = 'not hashed';

/** Hashing is slow on purpose, so it is done before the write takes its turn, and never in a dry run. */
export async function preparePasswords(
  policy: PolicyView,
  { users }: PolicyDocument,
  dryRun: boolean,
): Promise<PasswordHasher> {
  const problems = new Problems();
  const needed = new Map<string, string>();
  await problems.each(users, ['users'], ({ username, password }) => {
    if (password === undefined || userNamed(policy, username)?.passwordHash) return;
    checkNewPassword(password);
    needed.set(username, password);
  });
  problems.throwIfAny();
  if (needed.size > MOST_PASSWORDS) {
    throw invalid(
      `A document may set at most ${MOST_PASSWORDS} passwords. Split it, or give passwordHash.`,
      'users',
    );
  }
  if (dryRun) return () => Promise.resolve(NOT_A_HASH);

  const hashes = new Map<string, string>();
  for (const [username, password] of needed) hashes.set(username, await hashNewPassword(password));
  // A hash is missing only if another write has deleted that user meanwhile.
  return async ({ username }, password) => hashes.get(username) ?? hashNewPassword(password);
}

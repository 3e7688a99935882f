import { accountKey } from '../decision/keys.js';
import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { at, invalid, Mistake } from '../errors/mistake.js';
import type { UserRow } from '../import/users/read-user-list.js';
import { parse } from '../policy/fields.js';
import { hashNewPassword, importedPasswordHash, MOST_PASSWORDS } from '../users/passwords.js';
import { setPasswordHash } from '../users/save-user.js';
import type { Draft } from '../writes/draft.js';

/** By row number: the hash of the row's password, or why it is not acceptable. */
export type PreparedPasswords = ReadonlyMap<number, string | Mistake>;

/** Hashing is slow on purpose, so it is done before the write takes its turn. */
export async function preparePasswords(
  policy: Policy,
  rows: readonly UserRow[],
): Promise<PreparedPasswords> {
  const needed = rows.filter(
    ({ username, password }) =>
      password && !policy.table('user').find(accountKey(username))?.passwordHash,
  );
  if (needed.length > MOST_PASSWORDS) {
    throw invalid(
      `A file may set at most ${MOST_PASSWORDS} passwords. Split it, or use the passwordHash column.`,
      'file',
    );
  }
  const prepared = new Map<number, string | Mistake>();
  for (const { number, password } of needed) {
    try {
      prepared.set(number, await hashNewPassword(password ?? ''));
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      prepared.set(number, error);
    }
  }
  return prepared;
}

/** A password that was written in a file must be changed at the first sign-in; a hash need not. */
export function setImportedPassword(
  draft: Draft,
  user: UserRecord,
  row: UserRow,
  passwords: PreparedPasswords,
): void {
  if (row.password && row.passwordHash)
    throw invalid('Give a password or its hash, not both.', 'passwordHash');
  if (row.passwordHash) {
    const hash = at(['passwordHash'], () => parse(importedPasswordHash, row.passwordHash));
    setPasswordHash(draft, user, hash, { mustChange: false });
  }
  const prepared = passwords.get(row.number);
  if (prepared instanceof Mistake) throw prepared;
  if (prepared) setPasswordHash(draft, user, prepared, { mustChange: true });
}

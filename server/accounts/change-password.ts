import type { UserRecord } from '../decision/records.js';
import type { PageVisit } from '../sign-ins/pages/page-visit.js';
import { faultOf, hashNewPassword, verifyPassword } from '../users/passwords.js';
import { setPasswordHash } from '../users/save-user.js';
import { writeOwn } from './own-write.js';

/** What is wrong with the form's new password, in the visitor's language. */
export async function newPasswordProblem(
  visit: PageVisit,
  user: UserRecord,
): Promise<string | undefined> {
  const { words } = visit;
  const password = visit.field('newPassword');
  if (password !== visit.field('repeatedPassword')) return words.passwordsDiffer;
  const fault = faultOf(password);
  if (fault) return words[fault];
  const isKept = user.mustChangePassword && (await verifyPassword(user.passwordHash, password));
  return isKept ? words.samePassword : undefined;
}

/** Sets the form's new password, which ends every sign-in of the user. */
export async function changePassword(
  visit: PageVisit,
  user: UserRecord,
  action: string,
): Promise<UserRecord> {
  const hash = await hashNewPassword(visit.field('newPassword'));
  return writeOwn(visit, user, action, (draft, current) =>
    setPasswordHash(draft, current, hash, { mustChange: false }),
  );
}

import { FIRST_ADMINISTRATOR } from '../administration/bootstrap.js';
import { accountKey } from '../decision/keys.js';
import type { PolicyView } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { saveUser, setPasswordHash } from '../users/save-user.js';
import { pruneUnlisted, type Applying } from './applying.js';
import type { PasswordHasher } from './document-passwords.js';
import type { DocumentUser } from './document-schema.js';

/** Only by username: an entry must not take over whoever has that text as an email or phone. */
export function userNamed(policy: PolicyView, username: string): UserRecord | undefined {
  const key = accountKey(username);
  const holder = policy.table('user').find(key);
  return holder && accountKey(holder.username) === key ? holder : undefined;
}

export async function applyUsers(
  applying: Applying,
  entries: readonly DocumentUser[] | undefined,
  hashPassword: PasswordHasher,
): Promise<void> {
  if (!entries) return;
  const { draft, problems } = applying;

  // An email or phone that one user gives up is free for another, whichever comes first.
  const ids: (string | undefined)[] = [];
  await problems.each(entries, ['users'], ({ username, email, phone }, index) => {
    const user = userNamed(draft, username);
    ids[index] = user?.id;
    if (!user || (email === undefined && phone === undefined)) return;
    draft.update('user', user.id, {
      email: email === undefined || email === user.email ? undefined : null,
      phone: phone === undefined || phone === user.phone ? undefined : null,
    });
  });

  if (applying.prune) {
    const kept = new Set(ids).add(userNamed(draft, FIRST_ADMINISTRATOR)?.id);
    await pruneUnlisted(applying, 'user', draft.table('user').values(), ({ id }) => kept.has(id));
  }

  await problems.each(entries, ['users'], async ({ password, passwordHash, ...fields }, index) => {
    const user = saveUser(draft, draft.table('user').get(ids[index] ?? ''), fields);
    if (user.passwordHash !== null) return;
    const hash = password === undefined ? passwordHash : await hashPassword(user, password);
    if (hash) setPasswordHash(draft, user, hash, { mustChange: false });
  });
}

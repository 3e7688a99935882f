import type { UserRecord } from '../decision/records.js';
import { Draft } from '../writes/draft.js';
import { expectVersion } from '../writes/expect-version.js';

export const userNamed = (
  draft: Draft,
  input: { user: string; expectedVersion?: number | null },
): UserRecord => expectVersion(draft.lookup.one('user', input.user, 'user'), input.expectedVersion);

/** Applies `edit` to each user of an input's `users` list. */
export async function editUsers(
  draft: Draft,
  names: readonly string[],
  edit: (user: UserRecord) => UserRecord,
): Promise<UserRecord[]> {
  const edited = new Map<string, UserRecord>();
  for (const [index, name] of names.entries()) {
    const user = draft.lookup.one('user', name, 'users', index);
    edited.set(user.id, edit(user));
    await draft.breathe();
  }
  return [...edited.values()];
}

import { accountKey } from '../decision/keys.js';
import type { UserRecord } from '../decision/records.js';
import type { Connection } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { pageOfUsers } from './user-pages.js';
import type { UsersArgs } from './user.types.js';

type SearchedField = 'username' | 'displayName' | 'email' | 'phone';

/** Whether a user has this UUID, or this text in one of the fields. An empty search finds everyone. */
export function matchingSearch(
  search: string | null | undefined,
  fields: readonly SearchedField[] = ['username', 'displayName'],
): (user: UserRecord) => boolean {
  const typed = search?.trim().toLowerCase();
  if (!typed) return () => true;
  // As typed, for "10.2" in a name; folded, for a phone number typed with spaces.
  const spellings = [...new Set([typed, accountKey(typed)])];
  const isIn = (text: string | null): boolean => {
    if (text === null) return false;
    const folded = accountKey(text);
    return spellings.some((spelling) => folded.includes(spelling));
  };
  return (user) => user.id === typed || fields.some((field) => isIn(user[field]));
}

/** Reads the snapshot: `LIKE` over every row would hold SQLite, and so decisions, for its whole scan. */
export function searchUsers(context: Context, args: UsersArgs): Promise<Connection<UserRecord>> {
  const roleId = args.role == null ? undefined : context.lookup.one('role', args.role).id;
  const groupId = args.group == null ? undefined : context.lookup.one('group', args.group).id;
  const matches = matchingSearch(args.search, ['username', 'displayName', 'email', 'phone']);
  const isListed = (user: UserRecord): boolean =>
    (args.enabled == null || user.enabled === args.enabled) &&
    (roleId === undefined || user.assignments.some((held) => held.roleId === roleId)) &&
    (groupId === undefined || user.groupIds.includes(groupId)) &&
    matches(user);
  return pageOfUsers(context.policy.table('user').values(), isListed, args, (user) => user);
}

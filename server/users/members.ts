import { accountKey } from '../decision/keys.js';
import type { UserRecord } from '../decision/records.js';
import {
  connectionOf,
  pageRequestOf,
  type Connection,
  type PageArgs,
} from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { countByOwner, firstByOwner } from '../storage/grouped-rows.js';

/** The snapshot lists a user's roles and groups, but not the reverse, so SQL finds the members. */
const MEMBERSHIPS = {
  role: { from: 'assignments', owner: 'roleId' },
  group: { from: 'group_members', owner: 'groupId' },
} as const;

export function memberCountOf(
  context: Context,
  kind: keyof typeof MEMBERSHIPS,
  id: string,
): Promise<number> {
  const { reader } = context.services.database;
  return context
    .loader(`${kind} member counts`, (ids) => countByOwner(reader, MEMBERSHIPS[kind], ids))
    .load(id);
}

/** The users who were given a role, or put in a group, directly. */
export async function membersOf(
  context: Context,
  kind: keyof typeof MEMBERSHIPS,
  id: string,
  args: PageArgs,
): Promise<Connection<UserRecord>> {
  const request = pageRequestOf(args);
  const { from, owner } = MEMBERSHIPS[kind];
  const relation = {
    from: `${from} JOIN users ON users.id = userId`,
    owner,
    columns: 'users.id',
    order: 'sortKey',
  };
  const page = { after: request.after, limit: request.size + 1 };
  const loader = context.loader(`${kind} members ${JSON.stringify(page)}`, (ids) =>
    firstByOwner<{ id: string }>(context.services.database.reader, relation, ids, page),
  );
  const rows = await loader.load(id);
  // A user who was stored a moment ago may not be in this request's snapshot yet.
  const users = rows.flatMap((row) => context.policy.table('user').get(row.id) ?? []);
  const count = (): Promise<number> => memberCountOf(context, kind, id);
  const members = connectionOf(users, request, (user) => accountKey(user.username), count);
  members.pageInfo.hasNextPage = rows.length > request.size;
  return members;
}

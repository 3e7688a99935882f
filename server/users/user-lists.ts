import { accountKey } from '../decision/keys.js';
import type { UserRecord } from '../decision/records.js';
import {
  connectionOf,
  pageRequestOf,
  type Connection,
  type PageArgs,
  type PageRequest,
  type SearchArgs,
} from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { containing } from '../storage/bulk.js';
import { countByOwner, firstByOwner } from '../storage/grouped-rows.js';
import { AssignmentEntity, GroupMemberEntity, UserEntity } from './user.entity.js';

/** Users are too many to sort on every request, so SQL finds and orders them. */

export interface UserFilter extends SearchArgs {
  readonly enabled?: boolean | null;
  readonly role?: string | null;
  readonly group?: string | null;
}

const MEMBERSHIPS = {
  role: { from: 'assignments', owner: 'roleId' },
  group: { from: 'group_members', owner: 'groupId' },
} as const;

function usersAt(
  context: Context,
  rows: readonly { id: string }[],
  request: PageRequest,
  count: () => Promise<number>,
): Connection<UserRecord> {
  // A user who was stored a moment ago may not be in this request's snapshot yet.
  const users = rows.flatMap(({ id }) => context.policy.table('user').get(id) ?? []);
  const page = connectionOf(users, request, (user) => accountKey(user.username), count);
  page.pageInfo.hasNextPage = rows.length > request.size;
  return page;
}

export async function searchUsers(
  context: Context,
  filter: UserFilter,
): Promise<Connection<UserRecord>> {
  const request = pageRequestOf(filter);
  const matching = context.services.database.reader
    .createQueryBuilder(UserEntity, 'u')
    .where('1 = 1');
  const search = filter.search?.trim();
  if (search) {
    // As typed, for "10.2" in a name; folded, for a phone number typed with spaces.
    matching.andWhere(
      "(u.searchText LIKE :typed ESCAPE '!' OR u.searchText LIKE :folded ESCAPE '!' OR u.id = :id)",
      {
        typed: containing(search.toLowerCase()),
        folded: containing(accountKey(search)),
        id: search.toLowerCase(),
      },
    );
  }
  if (filter.enabled != null)
    matching.andWhere('u.enabled = :enabled', { enabled: filter.enabled });
  if (filter.role != null) {
    const roleId = context.lookup.one('role', filter.role).id;
    matching.innerJoin(AssignmentEntity, 'a', 'a.userId = u.id AND a.roleId = :roleId', { roleId });
  }
  if (filter.group != null) {
    const groupId = context.lookup.one('group', filter.group).id;
    matching.innerJoin(GroupMemberEntity, 'm', 'm.userId = u.id AND m.groupId = :groupId', {
      groupId,
    });
  }
  const rows = await matching
    .clone()
    .select('u.id', 'id')
    .andWhere('u.sortKey > :after', { after: request.after })
    .orderBy('u.sortKey')
    .limit(request.size + 1)
    .getRawMany<{ id: string }>();
  const count = async (): Promise<number> =>
    Number((await matching.select('COUNT(*)', 'total').getRawOne<{ total: number }>())?.total);
  return usersAt(context, rows, request, count);
}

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
  return usersAt(context, await loader.load(id), request, () => memberCountOf(context, kind, id));
}

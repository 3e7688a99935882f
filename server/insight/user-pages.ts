import type { UserRecord } from '../decision/records.js';
import { compareText } from '../decision/rule-order.js';
import type { UserFilter } from '../delegation/known-users.js';
import {
  connectionOf,
  pageRequestOf,
  type Connection,
  type SearchArgs,
} from '../graphql/connection.js';
import { forEachPaced } from '../writes/pacer.js';

export const byUsername = (a: UserRecord, b: UserRecord): number =>
  compareText(a.username, b.username);

/** One page of users by username, without sorting them all. */
export async function pageOfUsers<T extends { readonly username: string }>(
  users: Iterable<UserRecord>,
  isListed: UserFilter,
  args: SearchArgs,
  nodeOf: (user: UserRecord) => T,
): Promise<Connection<T>> {
  const request = pageRequestOf(args);
  const wanted = args.search?.trim().toLowerCase();
  let total = 0;
  let first: UserRecord[] = [];
  let lastNeeded: string | undefined;
  const trim = (): void => {
    first = first.sort(byUsername).slice(0, request.size + 1);
    lastNeeded = first[request.size]?.username;
  };
  await forEachPaced(users, (user) => {
    const { username, displayName } = user;
    if (wanted && !`${username}\n${displayName ?? ''}`.toLowerCase().includes(wanted)) return;
    if (!isListed(user)) return;
    total++;
    if (username <= request.after || (lastNeeded !== undefined && username > lastNeeded)) return;
    if (first.push(user) > 2 * request.size + 100) trim();
  });
  trim();
  return connectionOf(
    first.map(nodeOf),
    request,
    (node) => node.username,
    () => total,
  );
}

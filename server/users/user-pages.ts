import { accountKey } from '../decision/keys.js';
import type { UserRecord } from '../decision/records.js';
import { compareText } from '../decision/rule-order.js';
import {
  connectionOf,
  pageRequestOf,
  type Connection,
  type PageArgs,
} from '../graphql/connection.js';
import { forEachPaced } from '../writes/pacer.js';

interface Placed {
  readonly place: string;
  readonly user: UserRecord;
}

const placed = (user: UserRecord): Placed => ({ place: accountKey(user.username), user });
const byPlace = (a: Placed, b: Placed): number => compareText(a.place, b.place);

export const sortedByUsername = (users: readonly UserRecord[]): UserRecord[] =>
  users
    .map(placed)
    .sort(byPlace)
    .map(({ user }) => user);

/** One page of users by username, without sorting them all or holding up decisions. */
export async function pageOfUsers<T extends { readonly username: string }>(
  users: Iterable<UserRecord>,
  isListed: (user: UserRecord) => boolean,
  args: PageArgs,
  nodeOf: (user: UserRecord) => T,
): Promise<Connection<T>> {
  const request = pageRequestOf(args);
  let total = 0;
  let first: Placed[] = [];
  let lastNeeded: string | undefined;
  const trim = (): void => {
    first = first.sort(byPlace).slice(0, request.size + 1);
    lastNeeded = first[request.size]?.place;
  };
  await forEachPaced(users, (user) => {
    if (!isListed(user)) return;
    total++;
    const one = placed(user);
    if (one.place <= request.after || (lastNeeded !== undefined && one.place > lastNeeded)) return;
    if (first.push(one) > 2 * request.size + 100) trim();
  });
  trim();
  return connectionOf(
    first.map(({ user }) => nodeOf(user)),
    request,
    (node) => accountKey(node.username),
    () => total,
  );
}

import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { Pacer } from '../writes/pacer.js';
import type { Write } from '../writes/write.js';

/** By user table: its users who have an assignment with a start or an end, by id. */
const known = new WeakMap<object, ReadonlyMap<string, UserRecord>>();

const isDated = ({ assignments }: UserRecord): boolean =>
  assignments.some(({ startsAt, endsAt }) => startsAt !== null || endsAt !== null);

async function datedUsersOf(policy: Policy): Promise<ReadonlyMap<string, UserRecord>> {
  const users = policy.table('user');
  const remembered = known.get(users);
  if (remembered) return remembered;
  const [dated, pacer] = [new Map<string, UserRecord>(), new Pacer()];
  let count = 0;
  for (const user of users.values()) {
    if (isDated(user)) dated.set(user.id, user);
    if (++count % 1000 === 0) await pacer.breathe();
  }
  known.set(users, dated);
  return dated;
}

/** Spares the next write a search through all users. */
export async function carryDatedUsersOver({ before, after, records }: Write): Promise<void> {
  if (records.user.length === 0) return;
  const dated = new Map(await datedUsersOf(before));
  for (const { id, after: user } of records.user) {
    if (user && isDated(user)) dated.set(id, user);
    else dated.delete(id);
  }
  known.set(after.table('user'), dated);
}

/** The users with an assignment that starts or ends after `since`, up to and including `until`. */
export async function usersWithDatesIn(
  policy: Policy,
  since: number,
  until: number,
): Promise<string[]> {
  const isInside = (time: number | null): boolean => time !== null && since < time && time <= until;
  const ids: string[] = [];
  for (const { id, assignments } of (await datedUsersOf(policy)).values()) {
    if (assignments.some((one) => isInside(one.startsAt) || isInside(one.endsAt))) ids.push(id);
  }
  return ids;
}

import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import { rolesOfGroup } from '../delegation/role-contents.js';
import { forEachPaced } from '../writes/pacer.js';
import { Population } from './impact-population.js';

/** The two sides of a change. */
export interface Step {
  readonly before: Policy;
  readonly after: Policy;
  readonly now: number;
}

/** Some users on both sides of a change. If their roles stay the same, the sides are one object. */
export interface Cohort {
  readonly before: Population;
  readonly after: Population;
  /** By number. */
  readonly users: readonly (UserRecord | undefined)[];
}

/** An id that names no user stands for a caller who has not signed in. */
export async function cohortOf(
  { before, after, now }: Step,
  ids: Iterable<string>,
): Promise<Cohort> {
  const sides = { before: new Population(before, now), after: new Population(after, now) };
  const users: (UserRecord | undefined)[] = [];
  await forEachPaced(ids, (id) => {
    const [was, is] = [before.table('user').get(id), after.table('user').get(id)];
    sides.before.append(was);
    sides.after.append(is);
    users.push(is ?? was);
  });
  return { ...sides, users };
}

export async function steadyCohortOf(
  { after, now }: Step,
  changedIds: ReadonlySet<string>,
): Promise<Cohort> {
  const population = new Population(after, now);
  const users: UserRecord[] = [];
  await forEachPaced(after.table('user').values(), (user) => {
    if (!user.enabled || (changedIds.size > 0 && changedIds.has(user.id))) return;
    population.append(user);
    users.push(user);
  });
  return { before: population, after: population, users };
}

/** The users whose own record or whose groups' roles differ, and who are enabled on some side. */
export async function changedUserIds({ before, after }: Step): Promise<Set<string>> {
  const [oldUsers, newUsers] = [before.table('user'), after.table('user')];
  const ids = new Set<string>();
  await forEachPaced(newUsers.idsDifferingFrom(oldUsers), (id) => {
    if (newUsers.get(id)?.enabled || oldUsers.get(id)?.enabled) ids.add(id);
  });
  const [oldGroups, newGroups] = [before.table('group'), after.table('group')];
  const groups = oldGroups === newGroups ? [] : [...oldGroups.values(), ...newGroups.values()];
  const groupIds = new Set<string>();
  await forEachPaced(groups, ({ id }) => {
    if (rolesOfGroup(before, id).join() !== rolesOfGroup(after, id).join()) groupIds.add(id);
  });
  await forEachPaced(groupIds.size > 0 ? newUsers.values() : [], (user) => {
    if (user.enabled && user.groupIds.some((id) => groupIds.has(id))) ids.add(user.id);
  });
  return ids;
}

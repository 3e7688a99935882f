import { givenRoleIds } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import type { UserRecord } from '../decision/records.js';
import type { UserFilter } from '../delegation/known-users.js';
import { isWithinReach, reasonFor, type Item } from './items.js';
import { forEachPaced } from '../writes/pacer.js';

/** The enabled users who have an item, in no order. The engine is asked once for each role. */
export async function whoCan(
  policy: Policy,
  item: Item,
  now: number,
  isListed: UserFilter = () => true,
): Promise<UserRecord[]> {
  const suffice = (roleIds: string[]): boolean =>
    isWithinReach(reasonFor(policy, item, { kind: 'roles', roleIds }, now));
  const needsNoRole = suffice([]);
  const sufficient = new Set<string>();
  await forEachPaced(policy.table('role').values(), ({ id }) => {
    if (suffice([id])) sufficient.add(id);
  });
  const users: UserRecord[] = [];
  await forEachPaced(policy.table('user').values(), (user) => {
    if (!user.enabled) return;
    const hasIt = needsNoRole || givenRoleIds(policy, user, now).some((id) => sufficient.has(id));
    if (hasIt && isListed(user)) users.push(user);
  });
  return users;
}

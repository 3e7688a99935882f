import { groupLineage } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import type { PermissionRecord } from '../decision/records.js';

export interface RoleContents {
  readonly permissions: ReadonlySet<PermissionRecord>;
  readonly ownedApplicationIds: ReadonlySet<string>;
}

/** All that roles are made of. Unlike holdings, it counts disabled roles, which may come back. */
export function contentsOf(policy: Policy, roleIds: Iterable<string>): RoleContents {
  const permissions = new Set<PermissionRecord>();
  const ownedApplicationIds = new Set<string>();
  const queue = new Set(roleIds);
  for (const roleId of queue) {
    const role = policy.table('role').get(roleId);
    if (!role) continue;
    for (const id of role.includedRoleIds) queue.add(id);
    for (const id of role.ownedApplicationIds) ownedApplicationIds.add(id);
    for (const id of role.permissionIds) {
      const permission = policy.table('permission').get(id);
      if (permission) permissions.add(permission);
    }
  }
  return { permissions, ownedApplicationIds };
}

/** The roles of a group and of its ancestors. */
export const rolesOfGroup = (policy: Policy, groupId: string | null): string[] =>
  groupId === null
    ? []
    : groupLineage(policy.table('group'), groupId).flatMap((group) => group.roleIds);

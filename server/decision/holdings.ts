import { memo } from './memo.js';
import type { Policy } from './policy.js';
import {
  BUILT_IN_APPLICATION,
  type ApplicationRecord,
  type Assignment,
  type GroupRecord,
  type UserRecord,
} from './records.js';
import { roleReachesOf, type RoleReach } from './role-reach.js';
import type { ReadonlyTable } from './table.js';

export type Holder = UserRecord | { readonly roleIds: readonly string[] };

export interface Holdings {
  readonly roleIds: ReadonlySet<string>;
  readonly permissionIds: ReadonlySet<string>;
  readonly ownedApplicationIds: ReadonlySet<string>;
}

export const isInForce = ({ startsAt, endsAt }: Assignment, now: number): boolean =>
  (startsAt === null || startsAt <= now) && (endsAt === null || now < endsAt);

/** A group, then its ancestors. */
export function groupLineage(groups: ReadonlyTable<GroupRecord>, groupId: string): GroupRecord[] {
  const lineage: GroupRecord[] = [];
  let group = groups.get(groupId);
  while (group && !lineage.includes(group)) {
    lineage.push(group);
    group = group.parentId === null ? undefined : groups.get(group.parentId);
  }
  return lineage;
}

const groupRolesOf = memo((groups: ReadonlyTable<GroupRecord>) => {
  const rolesOf = (id: string): string[] => groupLineage(groups, id).flatMap((g) => g.roleIds);
  return new Map([...groups.values()].map(({ id }) => [id, [...new Set(rolesOf(id))]]));
});

/** The roles given to a holder directly or through groups, before includes. May repeat. */
export function givenRoleIds(policy: Policy, holder: Holder, now: number): readonly string[] {
  if (!('assignments' in holder)) return holder.roleIds;
  const roleIds: string[] = [];
  for (const assignment of holder.assignments) {
    if (isInForce(assignment, now)) roleIds.push(assignment.roleId);
  }
  if (holder.groupIds.length === 0) return roleIds;
  const groupRoles = groupRolesOf(policy.table('group'));
  for (const groupId of holder.groupIds) {
    for (const roleId of groupRoles.get(groupId) ?? []) roleIds.push(roleId);
  }
  return roleIds;
}

export function reachesOf(policy: Policy, holder: Holder, now: number): RoleReach[] {
  const roles = roleReachesOf(policy);
  const reaches: RoleReach[] = [];
  for (const roleId of givenRoleIds(policy, holder, now)) {
    const reach = roles.of(roleId);
    if (reach) reaches.push(reach);
  }
  return reaches;
}

/** Through groups, their ancestors and included roles. A disabled user keeps their holdings. */
export function holdingsOf(policy: Policy, holder: Holder, now: number): Holdings {
  const roleIds = new Set<string>();
  const permissionIds = new Set<string>();
  const ownedApplicationIds = new Set<string>();
  for (const reach of reachesOf(policy, holder, now)) {
    for (const id of reach.roleIds) roleIds.add(id);
    for (const id of reach.permissions.keys()) permissionIds.add(id);
    for (const id of reach.ownedApplicationIds) ownedApplicationIds.add(id);
  }
  return { roleIds, permissionIds, ownedApplicationIds };
}

export function admits(application: ApplicationRecord, reaches: readonly RoleReach[]): boolean {
  if (application.access === 'EVERYONE') return true;
  for (const reach of reaches) {
    if (reach.entries.get(application.id)?.[reach.index] === 1) return true;
    if (application.id === BUILT_IN_APPLICATION && reach.ownedApplicationIds.size > 0) return true;
  }
  return false;
}

/** Nobody enters a disabled application, and a disabled user enters none. */
export function mayEnter(
  policy: Policy,
  application: ApplicationRecord,
  holder: Holder,
  now: number,
): boolean {
  if (!application.enabled || ('assignments' in holder && !holder.enabled)) return false;
  return admits(application, reachesOf(policy, holder, now));
}

export function needsSecondFactor(
  policy: Policy,
  application: ApplicationRecord | undefined,
  user: UserRecord,
  now: number,
): boolean {
  const roles = policy.table('role');
  return (
    application?.requireMfa === true ||
    [...holdingsOf(policy, user, now).roleIds].some((id) => roles.get(id)?.requireMfa)
  );
}

import { grantersOf } from '../decision/grants.js';
import { groupLineage } from '../decision/holdings.js';
import type { Policy } from '../decision/policy.js';
import type {
  ApiRuleRecord,
  ApplicationRecord,
  RoleRecord,
  UserRecord,
} from '../decision/records.js';
import { compareText, patternOf } from '../decision/rule-order.js';
import { trieOf } from '../decision/rule-trie.js';
import { sortedByName } from '../policy/names.js';
import { itemOf, type Item } from './items.js';
import { forEachPaced } from '../writes/pacer.js';
import { shadowOf } from './rule-overlap.js';

export type FindingKind =
  | 'BROAD_ANONYMOUS_RULE'
  | 'SHADOWED_RULE'
  | 'UNGRANTED_RULE'
  | 'UNUSED_PERMISSION'
  | 'UNUSED_ROLE'
  | 'ENDING_ASSIGNMENT';

export interface Finding {
  readonly kind: FindingKind;
  readonly item?: Item;
  readonly shadowedBy?: ApiRuleRecord;
  readonly role?: RoleRecord;
  readonly user?: UserRecord;
  readonly endsAt?: number;
}

/** Open at any depth, or from its very first segment, or to any method on more than one path. */
function isBroad(rule: ApiRuleRecord): boolean {
  const kinds = patternOf(rule).map((segment) => segment.kind);
  return (
    kinds.includes('many') || kinds[0] === 'one' || (rule.method === 'ANY' && kinds.includes('one'))
  );
}

export async function ruleFindings(
  policy: Policy,
  application: ApplicationRecord,
): Promise<Finding[]> {
  const rules = policy.table('apiRule').of(application.id);
  const findings: Finding[] = [];
  await forEachPaced(trieOf(rules).rules.values(), ({ rule }) => {
    const item = itemOf('apiRule', rule);
    const shadowedBy = shadowOf(rules, rule, application.ignoreCase);
    if (shadowedBy) findings.push({ kind: 'SHADOWED_RULE', item, shadowedBy });
    else if (rule.authType === 'ANONYMOUS' && isBroad(rule))
      findings.push({ kind: 'BROAD_ANONYMOUS_RULE', item });
    else if (rule.authType === 'PERMISSION' && grantersOf(policy, rule).size === 0)
      findings.push({ kind: 'UNGRANTED_RULE', item });
  });
  return findings;
}

export function unusedPermissions(
  policy: Policy,
  applications: readonly ApplicationRecord[],
): Finding[] {
  const given = new Set([...policy.table('role').values()].flatMap((role) => role.permissionIds));
  const unused = applications
    .flatMap(({ id }) => [...policy.table('permission').of(id).values()])
    .filter(({ id }) => !given.has(id));
  return sortedByName(policy, 'permission', unused).map((record) => ({
    kind: 'UNUSED_PERMISSION',
    item: itemOf('permission', record),
  }));
}

/** Roles that no user, API key or application has or is going to have, even through another role. */
export async function unusedRoles(policy: Policy, now: number): Promise<Finding[]> {
  const machines = [...policy.table('apiKey').values(), ...policy.table('application').values()];
  const used = new Set(machines.flatMap(({ roleIds }) => roleIds));
  const groupIds = new Set<string>();
  await forEachPaced(policy.table('user').values(), (user) => {
    for (const { roleId, endsAt } of user.assignments)
      if ((endsAt ?? Infinity) > now) used.add(roleId);
    for (const id of user.groupIds) groupIds.add(id);
  });
  for (const group of [...groupIds].flatMap((id) => groupLineage(policy.table('group'), id))) {
    for (const id of group.roleIds) used.add(id);
  }
  const roles = policy.table('role');
  for (const id of used)
    for (const included of roles.get(id)?.includedRoleIds ?? []) used.add(included);
  const unused = [...roles.values()].filter(({ id }) => !used.has(id));
  return sortedByName(policy, 'role', unused).map((role) => ({ kind: 'UNUSED_ROLE', role }));
}

/** Soonest first. */
export async function endingAssignments(
  policy: Policy,
  now: number,
  until: number,
): Promise<Finding[]> {
  const findings: Required<Pick<Finding, 'kind' | 'user' | 'role' | 'endsAt'>>[] = [];
  await forEachPaced(policy.table('user').values(), (user) => {
    for (const { roleId, endsAt } of user.assignments) {
      if (endsAt === null || endsAt <= now || endsAt > until || !user.enabled) continue;
      const role = policy.table('role').get(roleId);
      if (role) findings.push({ kind: 'ENDING_ASSIGNMENT', user, role, endsAt });
    }
  });
  return findings.sort(
    (a, b) => a.endsAt - b.endsAt || compareText(a.user.username, b.user.username),
  );
}

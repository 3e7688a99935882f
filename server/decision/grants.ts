import { memoPair } from './memo.js';
import type { Policy } from './policy.js';
import type { ApiRuleRecord, ButtonRecord, PermissionRecord, RequiredSignIn } from './records.js';

type Buttons = ReadonlyMap<string, ButtonRecord>;

/** What a permission grants, with the pages and API rules that its buttons bring. */
export interface Grants {
  readonly pageIds: ReadonlySet<string>;
  readonly buttonIds: ReadonlySet<string>;
  readonly apiRules: ReadonlyMap<string, RequiredSignIn>;
}

export const compileGrants = memoPair((permission: PermissionRecord, buttons: Buttons): Grants => {
  const pageIds = new Set(permission.pageIds);
  const buttonIds = new Set<string>();
  const apiRules = new Map<string, RequiredSignIn>();
  for (const id of permission.buttonIds) {
    const button = buttons.get(id);
    if (!button) continue;
    buttonIds.add(id);
    pageIds.add(button.pageId);
    for (const ruleId of button.apiRuleIds) apiRules.set(ruleId, 'ANY');
  }
  for (const grant of permission.apiGrants) apiRules.set(grant.apiRuleId, grant.signIn);
  return { pageIds, buttonIds, apiRules };
});

export function grantsOf(policy: Policy, permission: PermissionRecord): Grants {
  return compileGrants(permission, policy.table('button').of(permission.applicationId));
}

type Granters = ReadonlyMap<string, RequiredSignIn>;
const NO_GRANTERS: Granters = new Map();

const grantersByRule = memoPair(
  (permissions: ReadonlyMap<string, PermissionRecord>, buttons: Buttons) => {
    const byRule = new Map<string, Map<string, RequiredSignIn>>();
    for (const permission of permissions.values()) {
      for (const [ruleId, signIn] of compileGrants(permission, buttons).apiRules) {
        const granters = byRule.get(ruleId) ?? new Map<string, RequiredSignIn>();
        byRule.set(ruleId, granters.set(permission.id, signIn));
      }
    }
    return byRule;
  },
);

/** The ids of the permissions that grant a rule, each with the sign-in that it asks for. */
export function grantersOf(policy: Policy, rule: ApiRuleRecord): Granters {
  const permissions = policy.table('permission').of(rule.applicationId);
  const buttons = policy.table('button').of(rule.applicationId);
  return grantersByRule(permissions, buttons).get(rule.id) ?? NO_GRANTERS;
}

import type { Policy } from '../decision/policy.js';
import type { ApplicationRecord, PermissionRecord } from '../decision/records.js';
import { buttonsOf, childPages } from '../pages/page-tree.js';
import { localNameOf, recordsOf, sortedByName } from '../policy/names.js';
import type { Pacer } from '../writes/pacer.js';
import { mapPaced, namesOf, pick, type Entry } from './entries.js';

const OWN_FIELDS = [
  'code',
  'name',
  'description',
  'resourceId',
  'icon',
  'enabled',
  'frontendUrl',
  'backendUrl',
  'redirectUris',
  'postLogoutRedirectUris',
  'backchannelLogoutUri',
  'publicClient',
  'access',
  'tokenLifetime',
  'idleTimeout',
  'singleSession',
  'ignoreCase',
  'requireMfa',
  'signInPage',
] as const;

export async function exportApplication(
  policy: Policy,
  application: ApplicationRecord,
  pacer: Pacer,
): Promise<Entry> {
  const { id } = application;
  const rules = sortedByName(policy, 'apiRule', policy.table('apiRule').of(id).values());
  const permissions = sortedByName(
    policy,
    'permission',
    policy.table('permission').of(id).values(),
  );

  const pagesUnder = (parentId: string | null): Promise<Entry[]> =>
    mapPaced(pacer, childPages(policy, id, parentId), async (page) => {
      const children = await pagesUnder(page.id);
      return {
        ...pick(page, ['key', 'name', 'path', 'component', 'redirect', 'meta', 'extra', 'aliases']),
        buttons: buttonsOf(policy, page.id).map((button) => ({
          ...pick(button, ['code', 'description', 'extra']),
          apis: namesOf(policy, 'apiRule', button.apiRuleIds),
        })),
        ...(children.length > 0 && { children }),
      };
    });

  return {
    ...pick(application, OWN_FIELDS),
    audiences: namesOf(policy, 'application', application.audienceIds),
    roles: namesOf(policy, 'role', application.roleIds),
    pages: await pagesUnder(null),
    apiRules: await mapPaced(pacer, rules, (rule) =>
      pick(rule, ['method', 'pattern', 'description', 'authType', 'order']),
    ),
    permissions: await mapPaced(pacer, permissions, (one) => exportPermission(policy, one)),
  };
}

function exportPermission(policy: Policy, permission: PermissionRecord): Entry {
  const signIns = new Map(permission.apiGrants.map((grant) => [grant.apiRuleId, grant.signIn]));
  return {
    ...pick(permission, ['code', 'name', 'description']),
    pages: namesOf(policy, 'page', permission.pageIds),
    buttons: namesOf(policy, 'button', permission.buttonIds),
    apis: recordsOf(policy, 'apiRule', signIns.keys()).map((rule) => {
      const [api, signIn] = [localNameOf(policy, 'apiRule', rule), signIns.get(rule.id)];
      return signIn === 'ANY' ? api : { api, signIn };
    }),
  };
}

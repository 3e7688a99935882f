import type { ApplicationRecord } from '../decision/records.js';
import type { Operation } from '../import/openapi/read-openapi.js';
import { groupBy } from '../import/plain-data.js';
import { someOf, type Warn } from '../import/warnings.js';
import { apiGrantList, permissionFields, savePermission } from '../permissions/save-permission.js';
import { parse } from '../policy/fields.js';
import { findInApplication } from '../policy/names.js';
import type { Draft } from '../writes/draft.js';
import { about } from './about.js';

const READING_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/**
 * Makes `TAG.read` and `TAG.write`. One that exists gains only the rules that are new, so that a
 * grant which someone took out of it stays out.
 */
export async function grantByTag(
  draft: Draft,
  application: ApplicationRecord,
  operationsByRuleId: ReadonlyMap<string, Operation>,
  warn: Warn,
): Promise<void> {
  const guarded = [...operationsByRuleId].filter(
    ([id]) => draft.table('apiRule').get(id)?.authType === 'PERMISSION',
  );
  const untagged = guarded.flatMap(([, one]) =>
    one.tags.length > 0 ? [] : `${one.method} ${one.pattern}`,
  );
  if (untagged.length > 0)
    warn(`These operations have no tag, and so no permission: ${someOf(untagged)}.`);

  const grants = guarded.flatMap(([id, { method, tags }]) => {
    const verb = READING_METHODS.includes(method) ? 'read' : 'write';
    return tags.map((tag) => ({
      id,
      code: `${tag.replace(/\s+/g, '-')}.${verb}`,
      name: `${tag}: ${verb}`,
    }));
  });
  for (const [code, rules] of groupBy(grants, (grant) => grant.code)) {
    const existing = findInApplication(draft, 'permission', application.id, code);
    const permission =
      existing ??
      about(`Permission "${code}"`, () =>
        savePermission(
          draft,
          application,
          undefined,
          parse(permissionFields, { code, name: rules[0]?.name }),
        ),
      );
    const signIns = new Map(permission.apiGrants.map((grant) => [grant.apiRuleId, grant.signIn]));
    for (const { id } of rules) {
      if (!existing || !draft.before.table('apiRule').get(id)) signIns.set(id, 'ANY');
    }
    draft.update('permission', permission.id, { apiGrants: apiGrantList(signIns) });
    await draft.breathe();
  }
}

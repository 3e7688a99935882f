import { apiRuleFields, saveApiRule } from '../api-rules/save-api-rule.js';
import type { ApiRuleRecord, ApplicationRecord } from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import type { ApiDescription, Operation } from '../import/openapi/read-openapi.js';
import { someOf, type Warn } from '../import/warnings.js';
import { parse } from '../policy/fields.js';
import type { Draft } from '../writes/draft.js';
import { about } from './about.js';
import { RuleShapes } from './rule-shapes.js';
import { grantByTag } from './tag-permissions.js';

export interface ApiImportOptions {
  readonly prune: boolean;
  readonly anonymousWithoutSecurity: boolean;
  readonly permissionsPerTag: boolean;
  readonly warn: Warn;
}

const LONGEST_SUMMARY = 4000;

const nameOf = ({ method, pattern }: Operation | ApiRuleRecord): string => `${method} ${pattern}`;

/** One rule for each operation. A rule that exists keeps its type, order and grants. */
export async function importApiRules(
  draft: Draft,
  application: ApplicationRecord,
  { operations, complete }: ApiDescription,
  { prune, anonymousWithoutSecurity, permissionsPerTag, warn }: ApiImportOptions,
): Promise<void> {
  const rules = await RuleShapes.of(draft, application);
  const imported = new Map<string, Operation>();
  const notOpened: string[] = [];
  for (const operation of operations) {
    await draft.breathe();
    const existing = rules.find(operation);
    const twin = existing && imported.get(existing.id);
    const isPublic = anonymousWithoutSecurity && !operation.secured;
    if (twin) {
      warn(
        `${nameOf(operation)} matches the same requests as ${nameOf(twin)}, so they are one rule.`,
      );
      const isNew = !draft.before.table('apiRule').get(existing.id);
      if (isNew && !isPublic) draft.update('apiRule', existing.id, { authType: 'PERMISSION' });
      continue;
    }
    if (isPublic && existing && existing.authType !== 'ANONYMOUS')
      notOpened.push(nameOf(operation));
    const rule = about(nameOf(operation), () => {
      const fields = parse(apiRuleFields, {
        method: operation.method,
        pattern: operation.pattern,
        description: operation.summary?.slice(0, LONGEST_SUMMARY),
        authType: isPublic && !existing ? 'ANONYMOUS' : undefined,
      });
      return saveApiRule(draft, application, existing, fields);
    });
    rules.add(rule);
    imported.set(rule.id, operation);
  }
  if (notOpened.length > 0) {
    warn(
      `These rules exist and keep their type, although they have no security: ${someOf(notOpened)}.`,
    );
  }
  if (anonymousWithoutSecurity && operations.length > 0 && !operations.some((one) => one.secured)) {
    warn('No operation in this document has security, so every new rule is open to anyone.');
  }
  if (permissionsPerTag) await grantByTag(draft, application, imported, warn);
  if (!prune) return;

  const missing = [...draft.table('apiRule').of(application.id).values()].filter(
    (rule) => !imported.has(rule.id),
  );
  if (missing.length > 0 && !complete) {
    throw invalid(
      'Some paths are described in other files, so pruning might delete rules that are still needed. Bundle the document, or import without prune.',
      'prune',
    );
  }
  // No OpenAPI document can list a denial, and deleting one would open what it closes.
  const denials = missing.filter((rule) => rule.authType === 'DENY');
  if (denials.length > 0) warn(`DENY rules are never pruned: ${someOf(denials.map(nameOf))}.`);
  for (const rule of missing) {
    if (rule.authType !== 'DENY') draft.remove('apiRule', rule.id);
    await draft.breathe();
  }
}

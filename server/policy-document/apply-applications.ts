import { saveApiRule } from '../api-rules/save-api-rule.js';
import { saveApplication } from '../applications/save-application.js';
import type { ApplicationRecord } from '../decision/records.js';
import type { FieldPath } from '../errors/mistake.js';
import { savePermission } from '../permissions/save-permission.js';
import { findInApplication } from '../policy/names.js';
import { applyPages } from './apply-pages.js';
import { listedByCode, pruneUnlisted, type Applying } from './applying.js';
import type { DocumentApplication } from './document-schema.js';

type Entries = readonly DocumentApplication[] | undefined;

export async function declareApplications(applying: Applying, entries: Entries): Promise<void> {
  const { draft, problems } = applying;
  const stored = draft.table('application').values();
  await pruneUnlisted(applying, 'application', stored, listedByCode(entries));
  // A resource id that one application gives up is free for another, whichever comes first.
  for (const { code, resourceId } of entries ?? []) {
    const existing = draft.lookup.find('application', code);
    if (existing && resourceId !== undefined && resourceId !== existing.resourceId) {
      draft.update('application', existing.id, { resourceId: `released by ${code}` });
    }
  }
  await problems.each(entries, ['applications'], ({ code, resourceId }) =>
    saveApplication(draft, draft.lookup.find('application', code), { code, resourceId }),
  );
}

export async function applyApplications(applying: Applying, entries: Entries): Promise<void> {
  const { draft, problems } = applying;
  await problems.each(entries, ['applications'], async (entry, index) => {
    const { apiRules, pages, permissions, ...fields } = entry;
    const path = ['applications', index];
    const application = draft.lookup.one('application', entry.code);
    if (apiRules) await applyApiRules(applying, application, apiRules, [...path, 'apiRules']);
    if (pages) await applyPages(applying, application, pages, [...path, 'pages']);
    const stored = draft.table('permission').of(application.id).values();
    await pruneUnlisted(applying, 'permission', stored, listedByCode(permissions));
    await problems.each(permissions, [...path, 'permissions'], (permission) => {
      const existing = findInApplication(draft, 'permission', application.id, permission.code);
      savePermission(draft, application, existing, permission);
    });
    saveApplication(draft, application, fields);
  });
}

async function applyApiRules(
  applying: Applying,
  application: ApplicationRecord,
  rules: NonNullable<DocumentApplication['apiRules']>,
  path: FieldPath,
): Promise<void> {
  const { draft, problems } = applying;
  const listed = new Set<string>();
  await problems.each(rules, path, (rule) => {
    const name = `${rule.method} ${rule.pattern}`;
    const existing = findInApplication(draft, 'apiRule', application.id, name);
    listed.add(saveApiRule(draft, application, existing, rule).id);
  });
  const stored = draft.table('apiRule').of(application.id).values();
  await pruneUnlisted(applying, 'apiRule', stored, ({ id }) => listed.has(id));
}

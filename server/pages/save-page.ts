import { z } from 'zod';
import type { ApplicationRecord, PageRecord } from '../decision/records.js';
import { freeForm, label, line, required } from '../policy/fields.js';
import type { Draft } from '../writes/draft.js';

const fieldName = label(100).optional();

export const pageFields = z
  .object({
    key: label(500),
    path: line(2000).nullable(),
    name: line(500).nullable(),
    component: line(2000).nullable(),
    redirect: line(2000).nullable(),
    meta: freeForm.nullable(),
    extra: freeForm.refine(
      (extra) => !('children' in extra),
      'Child pages cannot be an extra field.',
    ),
    aliases: z.strictObject({
      path: fieldName,
      name: fieldName,
      component: fieldName,
      redirect: fieldName,
    }),
  })
  .partial();

export type PageFields = z.output<typeof pageFields> &
  Partial<Pick<PageRecord, 'parentId' | 'position'>>;

/** Creates the page, or updates `existing`. Omitted fields stay as they are. */
export function savePage(
  draft: Draft,
  application: ApplicationRecord,
  existing: PageRecord | undefined,
  fields: PageFields,
): PageRecord {
  if (existing) return draft.update('page', existing.id, fields);
  return draft.create('page', {
    applicationId: application.id,
    key: required(fields.key, 'key'),
    parentId: fields.parentId ?? null,
    position: fields.position ?? 0,
    path: fields.path ?? null,
    name: fields.name ?? null,
    component: fields.component ?? null,
    redirect: fields.redirect ?? null,
    meta: fields.meta ?? null,
    extra: fields.extra ?? {},
    aliases: fields.aliases ?? {},
  });
}

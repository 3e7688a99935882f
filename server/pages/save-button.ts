import { z } from 'zod';
import type { ApplicationRecord, ButtonRecord, PageRecord } from '../decision/records.js';
import { freeForm, label, names, prose, required } from '../policy/fields.js';
import type { Draft } from '../writes/draft.js';
import { buttonsOf } from './page-tree.js';

export const buttonFields = z
  .object({
    code: label(255).refine(
      (code) => !code.includes('#'),
      'Must not hold "#", which parts page from button.',
    ),
    description: prose.nullable(),
    apis: names,
    extra: freeForm,
  })
  .partial();

export type ButtonFields = z.output<typeof buttonFields> & { position?: number };

/** Creates the button, by default as its page's last, or updates `existing`. */
export function saveButton(
  draft: Draft,
  application: ApplicationRecord,
  page: PageRecord,
  existing: ButtonRecord | undefined,
  { apis, ...fields }: ButtonFields,
): ButtonRecord {
  const button =
    existing ??
    draft.create('button', {
      applicationId: application.id,
      pageId: page.id,
      code: required(fields.code, 'code'),
      position: fields.position ?? (buttonsOf(draft, page.id).at(-1)?.position ?? -1) + 1,
      description: null,
      apiRuleIds: [],
      extra: {},
    });
  const apiRuleIds = draft.lookup.idsIn(application, 'apiRule', apis, 'apis');
  return draft.update('button', button.id, { ...fields, apiRuleIds });
}

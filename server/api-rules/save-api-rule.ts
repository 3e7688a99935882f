import { METHODS } from 'node:http';
import { z } from 'zod';
import { MAX_PATTERN_LENGTH, parsePattern, PatternError } from '../decision/pattern.js';
import { AUTH_TYPES, type ApiRuleRecord, type ApplicationRecord } from '../decision/records.js';
import { label, prose, required } from '../policy/fields.js';
import type { Draft } from '../writes/draft.js';

const KNOWN_METHODS = new Set(['ANY', 'QUERY', ...METHODS]);

export const apiRuleFields = z
  .object({
    method: z
      .string()
      .trim()
      .toUpperCase()
      .refine((method) => KNOWN_METHODS.has(method), 'Must be an HTTP method such as GET, or ANY.'),
    pattern: label(MAX_PATTERN_LENGTH).superRefine((pattern, context) => {
      try {
        parsePattern(pattern);
      } catch (error) {
        if (!(error instanceof PatternError)) throw error;
        context.addIssue(error.message);
      }
    }),
    description: prose.nullable(),
    authType: z.enum(AUTH_TYPES),
    order: z.int().min(-1e9).max(1e9),
  })
  .partial();

export type ApiRuleFields = z.output<typeof apiRuleFields>;

/** Creates the rule, or updates `existing`. Omitted fields stay as they are. */
export function saveApiRule(
  draft: Draft,
  application: ApplicationRecord,
  existing: ApiRuleRecord | undefined,
  fields: ApiRuleFields,
): ApiRuleRecord {
  const rule =
    existing ??
    draft.create('apiRule', {
      applicationId: application.id,
      method: required(fields.method, 'method'),
      pattern: required(fields.pattern, 'pattern'),
      description: null,
      authType: 'PERMISSION',
      order: 0,
    });
  return draft.update('apiRule', rule.id, fields);
}

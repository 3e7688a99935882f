import { z } from 'zod';
import type { ApiKeyRecord } from '../decision/records.js';
import { code, instant, names, required } from '../policy/fields.js';
import { hashSecret } from '../secrets/random-secrets.js';
import type { Draft } from '../writes/draft.js';

/** Lets secret scanners recognise a leaked key. */
export const API_KEY_PREFIX = 'dwk_';

export const apiKeyFields = z
  .object({ name: code, enabled: z.boolean(), expiresAt: instant.nullable(), roles: names })
  .partial();

export type ApiKeyFields = z.output<typeof apiKeyFields>;

export function createApiKey(draft: Draft, fields: ApiKeyFields, secret: string): ApiKeyRecord {
  const key = draft.create('apiKey', {
    name: required(fields.name, 'name'),
    hash: hashSecret(secret),
    hint: secret.slice(-4),
    enabled: true,
    expiresAt: null,
    roleIds: [],
  });
  return updateApiKey(draft, key, fields);
}

export function updateApiKey(
  draft: Draft,
  key: ApiKeyRecord,
  { roles, ...fields }: ApiKeyFields,
): ApiKeyRecord {
  return draft.update('apiKey', key.id, {
    ...fields,
    roleIds: draft.lookup.ids('role', roles, 'roles'),
  });
}

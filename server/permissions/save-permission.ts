import { z } from 'zod';
import {
  REQUIRED_SIGN_INS,
  type ApiGrant,
  type ApplicationRecord,
  type PermissionRecord,
  type RequiredSignIn,
} from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import { quoted } from '../errors/nearest-name.js';
import { code, displayName, names, prose, required } from '../policy/fields.js';
import { idList } from '../policy/lookup.js';
import type { Draft } from '../writes/draft.js';

const apiGrant = z.union([
  z
    .string()
    .trim()
    .transform((api) => ({ api, signIn: 'ANY' as const })),
  z.strictObject({ api: z.string().trim(), signIn: z.enum(REQUIRED_SIGN_INS).nullish() }),
]);

export const permissionFields = z
  .object({
    code,
    name: displayName,
    description: prose.nullable(),
    pages: names,
    buttons: names,
    apis: z.array(apiGrant),
  })
  .partial();

export type PermissionFields = z.output<typeof permissionFields>;

export const apiGrantList = (signIns: ReadonlyMap<string, RequiredSignIn>): ApiGrant[] =>
  idList(signIns.keys()).map((apiRuleId) => ({
    apiRuleId,
    signIn: signIns.get(apiRuleId) ?? 'MFA',
  }));

/** Creates the permission, or updates `existing`. A list replaces that list. */
export function savePermission(
  draft: Draft,
  application: ApplicationRecord,
  existing: PermissionRecord | undefined,
  { pages, buttons, apis, ...fields }: PermissionFields,
): PermissionRecord {
  const permission =
    existing ??
    draft.create('permission', {
      applicationId: application.id,
      code: required(fields.code, 'code'),
      name: required(fields.code, 'code'),
      description: null,
      pageIds: [],
      buttonIds: [],
      apiGrants: [],
    });
  const signIns = new Map<string, RequiredSignIn>();
  apis?.forEach((grant, index) => {
    const [api, signIn] = [grant.api, grant.signIn ?? 'ANY'];
    const { id } = draft.lookup.oneIn(application, 'apiRule', api, 'apis', index);
    if ((signIns.get(id) ?? signIn) !== signIn) {
      throw invalid(`${quoted(api)} is listed twice, with different sign-ins.`, 'apis', index);
    }
    signIns.set(id, signIn);
  });
  return draft.update('permission', permission.id, {
    ...fields,
    pageIds: draft.lookup.idsIn(application, 'page', pages, 'pages'),
    buttonIds: draft.lookup.idsIn(application, 'button', buttons, 'buttons'),
    apiGrants: apis && apiGrantList(signIns),
  });
}

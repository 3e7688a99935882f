import { Policy } from '../../server/decision/policy.js';

/** Terse records for tests. Each has its natural key as its id, and belongs to `crm`. */

const stored = (kind, id) => ({ kind, id, version: 1, createdAt: 0, updatedAt: 0 });
const named = (kind, code) => ({ ...stored(kind, code), code, name: code, description: null });

export const application = (code = 'crm', fields = {}) => ({
  ...named('application', code),
  resourceId: code,
  enabled: true,
  access: 'GRANTED',
  ignoreCase: false,
  requireMfa: false,
  audienceIds: [],
  roleIds: [],
  tokenEpoch: 0,
  ...fields,
});

export const rule = (text, authType = 'PERMISSION', fields = {}) => ({
  ...stored('apiRule', text),
  applicationId: 'crm',
  method: text.slice(0, text.indexOf(' ')),
  pattern: text.slice(text.indexOf(' ') + 1),
  description: null,
  authType,
  order: 0,
  ...fields,
});

let position = 0;

export const page = (key, path, fields = {}) => ({
  ...stored('page', key),
  applicationId: 'crm',
  key,
  parentId: null,
  position: position++,
  path,
  name: null,
  component: null,
  redirect: null,
  meta: null,
  extra: {},
  aliases: {},
  ...fields,
});

export const button = (key, apiRuleIds = [], fields = {}) => ({
  ...stored('button', key),
  applicationId: 'crm',
  pageId: key.split('#')[0],
  code: key.split('#')[1],
  position: position++,
  description: null,
  apiRuleIds,
  extra: {},
  ...fields,
});

export const permission = (code, { apis = [], mfaApis = [], ...fields }: any = {}) => ({
  ...named('permission', code),
  applicationId: 'crm',
  pageIds: [],
  buttonIds: [],
  apiGrants: [
    ...apis.map((apiRuleId) => ({ apiRuleId, signIn: 'ANY' })),
    ...mfaApis.map((apiRuleId) => ({ apiRuleId, signIn: 'MFA' })),
  ],
  ...fields,
});

export const role = (code, permissionIds = [], fields = {}) => ({
  ...named('role', code),
  enabled: true,
  requireMfa: false,
  permissionIds,
  includedRoleIds: [],
  ownedApplicationIds: [],
  ...fields,
});

export const group = (code, roleIds = [], parentId = null) => ({
  ...named('group', code),
  parentId,
  roleIds,
});

export const user = (username, roles = [], fields = {}) => ({
  ...stored('user', `id-${username}`),
  username,
  email: null,
  phone: null,
  displayName: null,
  enabled: true,
  assignments: roles.map((each) => ({
    startsAt: null,
    endsAt: null,
    ...(typeof each === 'string' ? { roleId: each } : each),
  })),
  groupIds: [],
  passwordHash: null,
  totpSecret: null,
  tokenEpoch: 0,
  ...fields,
});

export const token = (username, fields = {}): any => ({
  kind: 'token',
  userId: username === null ? null : `id-${username}`,
  applicationId: 'crm',
  audience: ['crm'],
  secondFactor: false,
  userEpoch: 0,
  applicationEpoch: 0,
  ...fields,
});

export function withRecords(policy: Policy, ...records) {
  const editor = policy.edit();
  for (const record of records) editor.put(record.kind, record);
  return editor.snapshot();
}

export const policyOf = (...records) => withRecords(Policy.empty(), application(), ...records);

import fc from 'fast-check';
import type { Policy } from '../../server/decision/policy.js';
import {
  application,
  button,
  group,
  page,
  permission,
  role,
  rule,
  user,
} from './sample-records.js';

/** Few names, so that random records often meet. References may dangle. */
export const NOW = 100;
export const APPLICATIONS = ['crm', 'hr'];
export const USERS = ['u0', 'u1', 'u2', 'u3'];
const ids = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const ROLES = ids('r', 5);
const GROUPS = ids('g', 3);

const pick = (...values) => fc.constantFrom(...values);
const some = (values, maxLength = 3) => fc.subarray(values, { maxLength });
const rarely = pick(false, false, false, false, false, true);
const usually = rarely.map((value) => !value);
/** Only earlier names, so that there are no cycles. */
const before = (names, name) => names.slice(0, names.indexOf(name));
const joined = (parts, maxLength) =>
  fc.array(pick(...parts), { maxLength }).map((segments) => `/${segments.join('/')}`);

const pattern = joined(['a', 'a', 'b', 'A', '*', '**', '**', '{id}', 'a*', '?', '{n:\\d+}'], 3);
export const randomRequest = fc.record({
  resourceId: pick(...APPLICATIONS),
  method: pick('GET', 'get', 'HEAD', 'POST'),
  path: joined(['a', 'a', 'b', 'A', 'B', 'ab', '7'], 3),
});

function recordsOfApplication(applicationId) {
  const [rules, pages] = [ids(`${applicationId}-rule`, 6), ids(`${applicationId}-page`, 4)];
  const buttons = pages.map((id) => `${id}#go`);
  const make = (build, fields) =>
    fc.record(fields).map((values) => ({ ...build, applicationId, ...values }));
  return [
    fc
      .record({
        enabled: fc.nat(15).map(Boolean),
        access: pick('GRANTED', 'GRANTED', 'EVERYONE'),
        ignoreCase: rarely,
        requireMfa: rarely,
        roleIds: some(ROLES),
      })
      .map((fields) => application(applicationId, fields)),
    ...rules.map((id) =>
      make(rule('GET /', 'DENY', { id }), {
        method: pick('GET', 'GET', 'ANY', 'ANY', 'POST', 'HEAD'),
        pattern,
        authType: pick(...Array(5).fill('PERMISSION'), 'ANONYMOUS', 'AUTHENTICATED', 'DENY'),
        order: pick(0, 0, 0, 0, -1, 1),
      }),
    ),
    ...pages.map((id) =>
      make(page(id, id, { name: id }), { parentId: pick(null, ...before(pages, id)) }),
    ),
    ...buttons.map((id) => make(button(id), { apiRuleIds: some(rules, 2) })),
    ...ids(`${applicationId}-p`, 3).map((id) =>
      make(permission(id), {
        pageIds: some(pages, 2),
        buttonIds: some(buttons, 2),
        apiGrants: fc.uniqueArray(
          fc.record({ apiRuleId: pick(...rules), signIn: pick('ANY', 'ANY', 'MFA') }),
          { selector: (grant) => grant.apiRuleId, maxLength: 4 },
        ),
      }),
    ),
  ];
}

const PERMISSIONS = APPLICATIONS.flatMap((id) => ids(`${id}-p`, 3));
const assignment = fc.record({
  roleId: pick(...ROLES),
  startsAt: pick(null, null, null, NOW, NOW + 1),
  endsAt: pick(null, null, null, NOW, NOW + 2),
});

const everyRecord = [
  ...APPLICATIONS.flatMap(recordsOfApplication),
  ...ROLES.map((id) =>
    fc
      .record({
        enabled: usually,
        requireMfa: rarely,
        permissionIds: some(PERMISSIONS),
        includedRoleIds: some(before(ROLES, id), Math.min(2, ROLES.indexOf(id))),
      })
      .map((fields) => role(id, [], fields)),
  ),
  ...GROUPS.map((id) =>
    fc
      .tuple(some(ROLES, 2), pick(null, ...before(GROUPS, id)))
      .map(([roleIds, parentId]) => group(id, roleIds, parentId)),
  ),
  ...USERS.map((name) =>
    fc
      .record({
        enabled: usually,
        groupIds: some(GROUPS, 2),
        assignments: fc.uniqueArray(assignment, { selector: (each) => each.roleId, maxLength: 2 }),
      })
      .map((fields) => user(name, [], fields)),
  ),
];

export const randomRecords = fc.tuple(...everyRecord);

/** Pages stay, since a page is never stored without its parent. */
export const randomEdit = fc
  .record({ record: fc.oneof(...everyRecord), remove: rarely })
  .map(({ record, remove }: any) => ({ record, remove: remove && record.kind !== 'page' }));

export function edited(policy: Policy, edits) {
  const editor = policy.edit();
  for (const { record, remove } of edits) {
    if (remove) editor.remove(record.kind, record.id);
    else editor.put(record.kind, record);
  }
  return editor.snapshot();
}

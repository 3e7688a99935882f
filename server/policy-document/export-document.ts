import { isBuiltIn } from '../administration/built-ins.js';
import { ADJUSTABLE_FIELDS } from '../administration/protect-built-ins.js';
import type { Policy } from '../decision/policy.js';
import type { GroupRecord, Kind, Records, RoleRecord, UserRecord } from '../decision/records.js';
import { compareText } from '../decision/rule-order.js';
import { recordsOf, sortedByName } from '../policy/names.js';
import { settingsOf } from '../settings/save-settings.js';
import { Pacer } from '../writes/pacer.js';
import { mapPaced, namesOf, pick, type Entry } from './entries.js';
import { exportApplication } from './export-applications.js';

/** Empty values are written out too: an omitted field would not undo a later edit when applied. */
export async function exportDocument(policy: Policy): Promise<Entry> {
  const pacer = new Pacer();
  const all = <K extends Kind>(
    kind: K,
    entryOf: (policy: Policy, record: Records[K], pacer: Pacer) => Entry | Promise<Entry>,
  ): Promise<Entry[]> =>
    mapPaced(pacer, sortedByName(policy, kind, policy.table(kind).values()), (record) =>
      isBuiltIn(policy, kind, record)
        ? pick(record, ['code', ...(ADJUSTABLE_FIELDS[kind] ?? [])] as (keyof Records[K])[])
        : entryOf(policy, record, pacer),
    );
  const settings = settingsOf(policy);
  return {
    version: 1,
    settings: pick(settings, ['signInPage', 'auditRetentionDays']),
    applications: await all('application', exportApplication),
    roles: await all('role', exportRole),
    exclusiveRoles: settings.exclusiveRoleIds
      .map((ids) => namesOf(policy, 'role', ids))
      .sort((a, b) => compareText(a.join('\n'), b.join('\n'))),
    groups: await all('group', exportGroup),
    users: await all('user', exportUser),
  };
}

const exportRole = (policy: Policy, role: RoleRecord): Entry => ({
  ...pick(role, ['code', 'name', 'description', 'enabled', 'requireMfa']),
  permissions: namesOf(policy, 'permission', role.permissionIds),
  includes: namesOf(policy, 'role', role.includedRoleIds),
  owns: namesOf(policy, 'application', role.ownedApplicationIds),
});

const exportGroup = (policy: Policy, group: GroupRecord): Entry => ({
  ...pick(group, ['code', 'name', 'description']),
  parent: policy.table('group').get(group.parentId ?? '')?.code ?? null,
  roles: namesOf(policy, 'role', group.roleIds),
});

function exportUser(policy: Policy, user: UserRecord): Entry {
  const assignments = new Map(user.assignments.map((one) => [one.roleId, one]));
  return {
    ...pick(user, ['username', 'displayName', 'email', 'phone', 'enabled']),
    roles: recordsOf(policy, 'role', assignments.keys()).map(({ id, code }) => {
      const { startsAt = null, endsAt = null } = assignments.get(id) ?? {};
      if (startsAt === null && endsAt === null) return code;
      return {
        role: code,
        ...(startsAt !== null && { startsAt: new Date(startsAt).toISOString() }),
        ...(endsAt !== null && { endsAt: new Date(endsAt).toISOString() }),
      };
    }),
    groups: namesOf(policy, 'group', user.groupIds),
  };
}

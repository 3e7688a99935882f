import { z } from 'zod';
import { BUILT_IN_APPLICATION, type RoleRecord } from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import { code, displayName, names, prose, required } from '../policy/fields.js';
import { idList } from '../policy/lookup.js';
import type { Draft } from '../writes/draft.js';

export const roleFields = z
  .object({
    code,
    name: displayName,
    description: prose.nullable(),
    enabled: z.boolean(),
    requireMfa: z.boolean(),
    permissions: names,
    includes: names,
    owns: names,
  })
  .partial();

export type RoleFields = z.output<typeof roleFields>;

/** Creates the role, or updates `existing`. A list replaces that list. */
export function saveRole(
  draft: Draft,
  existing: RoleRecord | undefined,
  { permissions, includes, owns, ...fields }: RoleFields,
): RoleRecord {
  const role =
    existing ??
    draft.create('role', {
      code: required(fields.code, 'code'),
      name: required(fields.code, 'code'),
      description: null,
      enabled: true,
      requireMfa: false,
      permissionIds: [],
      includedRoleIds: [],
      ownedApplicationIds: [],
    });
  const ownedApplicationIds = draft.lookup.ids('application', owns, 'owns');
  if (ownedApplicationIds?.includes(BUILT_IN_APPLICATION)) {
    throw invalid('Doorward itself cannot be owned; grant its permissions instead.', 'owns');
  }
  return draft.update('role', role.id, {
    ...fields,
    permissionIds: draft.lookup.ids('permission', permissions, 'permissions'),
    includedRoleIds: draft.lookup.ids('role', includes, 'includes'),
    ownedApplicationIds,
  });
}

export interface RoleCell {
  readonly role: string;
  readonly permission: string;
  readonly granted: boolean;
}

/** Sets the named cells of the role matrix, and leaves all others alone. */
export function updateRolePermissions(draft: Draft, cells: readonly RoleCell[]): RoleRecord[] {
  const rows = new Map<string, Set<string>>();
  cells.forEach((cell, index) => {
    const role = draft.lookup.one('role', cell.role, 'cells', index, 'role');
    const permission = draft.lookup.one(
      'permission',
      cell.permission,
      'cells',
      index,
      'permission',
    );
    const row = rows.get(role.id) ?? new Set(role.permissionIds);
    rows.set(role.id, row);
    if (cell.granted) row.add(permission.id);
    else row.delete(permission.id);
  });
  return [...rows].map(([id, row]) => draft.update('role', id, { permissionIds: idList(row) }));
}

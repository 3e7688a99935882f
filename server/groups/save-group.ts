import { z } from 'zod';
import type { GroupRecord } from '../decision/records.js';
import { code, displayName, names, prose, required } from '../policy/fields.js';
import { checkTree } from '../policy/tree-shape.js';
import type { Draft } from '../writes/draft.js';
import type { Write } from '../writes/write.js';

export const groupFields = z
  .object({
    code,
    name: displayName,
    description: prose.nullable(),
    parent: z.string().trim().nullable(),
    roles: names,
  })
  .partial();

export type GroupFields = z.output<typeof groupFields>;

/** Creates the group, or updates `existing`. A null parent makes it a top-level group. */
export function saveGroup(
  draft: Draft,
  existing: GroupRecord | undefined,
  { parent, roles, ...fields }: GroupFields,
): GroupRecord {
  const group =
    existing ??
    draft.create('group', {
      code: required(fields.code, 'code'),
      name: required(fields.code, 'code'),
      description: null,
      parentId: null,
      roleIds: [],
    });
  return draft.update('group', group.id, {
    ...fields,
    parentId: parent == null ? parent : draft.lookup.one('group', parent, 'parent').id,
    roleIds: draft.lookup.ids('role', roles, 'roles'),
  });
}

export function checkGroupTree({ records, after }: Write): void {
  if (records.group.length === 0) return;
  const groups = after.table('group');
  checkTree(
    groups.values(),
    (id) => groups.get(id),
    (group) => group.code,
  );
}

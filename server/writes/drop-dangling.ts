import { KINDS, SETTINGS_ID, type Kind } from '../decision/records.js';
import { applicationIdOf, KIND_LABELS, nameOf } from '../policy/names.js';
import { itemsOf, REFERENCES, targetIdOf } from '../policy/references.js';
import type { Draft, Patch } from './draft.js';

/** Drops every reference to what the draft has removed, and notes each grant that goes with it. */
export async function dropDanglingReferences(draft: Draft): Promise<void> {
  const removedKinds = new Set(KINDS.filter((kind) => draft.hasRemoved(kind)));
  for (const kind of KINDS) await dropFrom(draft, kind, removedKinds);

  const settings = draft.table('settings').get(SETTINGS_ID);
  if (!settings || !removedKinds.has('role')) return;
  const exclusiveRoleIds = settings.exclusiveRoleIds
    .map((ids) => ids.filter((id) => draft.table('role').get(id)))
    .filter((ids) => ids.length > 1);
  draft.update('settings', SETTINGS_ID, { exclusiveRoleIds }, true);
}

async function dropFrom<K extends Kind>(
  draft: Draft,
  kind: K,
  removedKinds: ReadonlySet<Kind>,
): Promise<void> {
  for (const reference of REFERENCES[kind]) {
    const { target } = reference;
    if (!removedKinds.has(target)) continue;
    const exists = (item: unknown): boolean =>
      !!draft.table(target).get(targetIdOf(item, reference));
    for (const record of [...draft.table(kind).values()]) {
      await draft.breathe();
      const items = itemsOf(record, reference);
      if (items.every(exists)) continue;
      draft.update(kind, record.id, { [reference.field]: items.filter(exists) } as Patch<K>, true);
      if (!reference.isGrant) continue;
      const holder = `${KIND_LABELS[kind]} ${nameOf(draft, kind, record)}`;
      for (const item of items.filter((one) => !exists(one))) {
        const lost = draft.before.table(target).get(targetIdOf(item, reference));
        if (!lost) continue;
        draft.note({
          action: 'DELETE',
          kind: 'grant',
          key: `${holder} → ${KIND_LABELS[target]} ${nameOf(draft.before, target, lost)}`,
          applicationId: applicationIdOf(kind, record),
        });
      }
    }
  }
}

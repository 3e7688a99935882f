import { conflict } from '../errors/mistake.js';
import { quoted } from '../errors/nearest-name.js';
import { saveGroup } from '../groups/save-group.js';
import { listedByCode, pruneUnlisted, type Applying } from './applying.js';
import type { PolicyDocument } from './document-schema.js';

export async function applyGroups(
  applying: Applying,
  entries: PolicyDocument['groups'],
): Promise<void> {
  const { draft, problems, prune } = applying;
  const isListed = listedByCode(entries);
  await problems.each(entries, ['groups'], ({ code }) =>
    saveGroup(draft, draft.lookup.find('group', code), { code }),
  );
  await problems.each(entries, ['groups'], (entry) => {
    const group = saveGroup(draft, draft.lookup.one('group', entry.code), entry);
    const parent = draft.table('group').get(group.parentId ?? '');
    if (!prune || !parent || isListed(parent)) return;
    draft.update('group', group.id, { parentId: null });
    throw conflict(
      `This group lies in ${quoted(parent.code)}, which prune would delete. List that group too, or give another parent.`,
      'parent',
    );
  });
  await pruneUnlisted(applying, 'group', draft.table('group').values(), isListed);
}

import { scopedKey } from '../decision/keys.js';
import { joinPagePath } from '../decision/page-paths.js';
import type { ApplicationRecord, PageRecord } from '../decision/records.js';
import { invalid, type FieldPath } from '../errors/mistake.js';
import { siblingPositions } from '../import/routes/sibling-positions.js';
import { buttonsOf, childPages } from '../pages/page-tree.js';
import { saveButton } from '../pages/save-button.js';
import { pageFields, savePage } from '../pages/save-page.js';
import { parse } from '../policy/fields.js';
import { findInApplication } from '../policy/names.js';
import { listedByCode, pruneUnlisted, type Applying } from './applying.js';
import type { DocumentPage } from './document-schema.js';
import { repeatCheck } from './problems.js';

/** The tree is one list: a page keeps its identity, and its grants, wherever in it the page moves. */
export async function applyPages(
  applying: Applying,
  application: ApplicationRecord,
  tree: readonly DocumentPage[],
  treePath: FieldPath,
): Promise<void> {
  const { draft, problems } = applying;
  const refuseRepeat = repeatCheck('page');
  const listed = new Set<string>();

  async function applySiblings(
    entries: readonly DocumentPage[],
    path: FieldPath,
    parentId: string | null,
    basePath: string | null,
  ): Promise<void> {
    const keys = entries.map(
      (entry) => entry.key ?? (entry.name?.trim() || joinPagePath(basePath, entry.path ?? null)),
    );
    const siblings = childPages(draft, application.id, parentId);
    const positions = positionsFor(keys, siblings, (page) => page.key);
    await problems.each(entries, path, async ({ buttons, children, ...fields }, index) => {
      const { key } = parse(pageFields, { key: keys[index] ?? undefined });
      if (!key) throw invalid('A page needs a key, a name or a path.');
      const place = [...path, index];
      refuseRepeat(key, place, 'key');
      const existing = findInApplication(draft, 'page', application.id, key);
      const position = positions[index];
      const page = savePage(draft, application, existing, { ...fields, key, parentId, position });
      listed.add(page.id);
      if (buttons) await applyButtons(applying, application, page, buttons, [...place, 'buttons']);
      const fullPath = joinPagePath(basePath, page.path) ?? basePath;
      if (children) await applySiblings(children, [...place, 'children'], page.id, fullPath);
    });
  }

  await applySiblings(tree, treePath, null, null);
  const stored = draft.table('page').of(application.id).values();
  await pruneUnlisted(applying, 'page', stored, ({ id }) => listed.has(id));
}

async function applyButtons(
  applying: Applying,
  application: ApplicationRecord,
  page: PageRecord,
  entries: NonNullable<DocumentPage['buttons']>,
  path: FieldPath,
): Promise<void> {
  const { draft, problems } = applying;
  const refuseRepeat = repeatCheck('button');
  const stored = buttonsOf(draft, page.id);
  const codes = entries.map(({ code }) => code);
  const positions = positionsFor(codes, stored, (button) => button.code);
  await pruneUnlisted(applying, 'button', stored, listedByCode(entries));
  await problems.each(entries, path, (entry, index) => {
    refuseRepeat(entry.code, [...path, index], 'code');
    const existing = draft.table('button').find(scopedKey(page.id, entry.code));
    saveButton(draft, application, page, existing, { ...entry, position: positions[index] });
  });
}

/** Positions that put the named siblings in the given order. `siblings` is in its stored order. */
function positionsFor<Sibling extends { position: number }>(
  names: readonly (string | null)[],
  siblings: readonly Sibling[],
  nameOf: (sibling: Sibling) => string,
): number[] {
  const wanted = new Set(names);
  const named = siblings.filter((sibling) => wanted.has(nameOf(sibling)));
  // Stored positions may tie, and an order that already holds must not count as a change.
  if (named.length === names.length && named.every((one, index) => nameOf(one) === names[index])) {
    return named.map(({ position }) => position);
  }
  const current = new Map<string | null, number>(named.map((one) => [nameOf(one), one.position]));
  return siblingPositions(
    names.map((name) => current.get(name)),
    siblings.at(-1)?.position,
  );
}

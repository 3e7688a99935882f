import { randomUUID } from 'node:crypto';
import type { ApplicationRecord, PageRecord } from '../decision/records.js';
import { invalid } from '../errors/mistake.js';
import { groupBy, without } from '../import/plain-data.js';
import { keyDispenser } from '../import/routes/page-keys.js';
import type { FilePage, RouteTable } from '../import/routes/route-table.js';
import { siblingPositions } from '../import/routes/sibling-positions.js';
import { someOf, type Warn } from '../import/warnings.js';
import { pageFields, savePage } from '../pages/save-page.js';
import { parse } from '../policy/fields.js';
import type { Draft } from '../writes/draft.js';
import { about } from './about.js';
import { ButtonImport } from './import-buttons.js';
import { type Recognised, recognisePages } from './recognise-pages.js';

export interface PageImportOptions {
  readonly prune: boolean;
  readonly idField?: string | null;
  readonly warn: Warn;
}

/** Makes the application's pages those of the file. A page that is recognised keeps its grants. */
export async function importPages(
  draft: Draft,
  application: ApplicationRecord,
  table: RouteTable,
  options: PageImportOptions,
): Promise<void> {
  const buttons = await ButtonImport.begin(draft, application, options);
  for (const [name, list] of table.looseButtons) await buttons.attach(name, list);
  if (table.looseButtons.length > 0) return;

  const recognised = await recognisePages(draft, application, table.pages, options);
  const keptIds = new Set(recognised.map(({ existing }) => existing?.id));
  const stored = [...draft.table('page').of(application.id).values()];
  const missing = stored.filter((page) => !keptIds.has(page.id));
  const pruned = options.prune ? missing : [];
  if (pruned.length > 0 && !table.complete) {
    throw invalid(
      `Some routes could not be read from this file, so pruning might delete pages that still exist: ${someOf(pruned.map((page) => page.key))}. Import without prune.`,
      'prune',
    );
  }
  // These go last, once the pages that stay have moved out of them, but their keys are free now.
  for (const { id } of pruned) {
    draft.update('page', id, { key: randomUUID() });
    await draft.breathe();
  }
  const freeKey = keyDispenser([
    ...stored.filter((page) => !options.prune || keptIds.has(page.id)).map((page) => page.key),
    ...table.pages.flatMap((page) => page.statedKey ?? []),
  ]);
  const positions = await positionsOf(draft, recognised, options.prune ? [] : missing);

  const ids: string[] = [];
  for (const [index, { page, existing, wantedKey }] of recognised.entries()) {
    const key = page.statedKey ?? existing?.key ?? freeKey(wantedKey);
    const saved = about(`Page "${key}"`, () =>
      savePage(draft, application, existing, {
        ...parse(pageFields, { key, ...contentOf(page, existing, table) }),
        parentId: page.parent === null ? null : ids[page.parent],
        position: positions[index],
      }),
    );
    ids.push(saved.id);
    if (!table.silentOn.includes('buttons')) await buttons.replace(saved, page.buttons);
    await draft.breathe();
  }
  for (const { id } of pruned) {
    draft.remove('page', id);
    await draft.breathe();
  }
}

function contentOf(
  page: FilePage,
  existing: PageRecord | undefined,
  { silentOn }: RouteTable,
): object {
  const { path, name, redirect, aliases } = page;
  // A policy document's `key` is the page's key and nothing more.
  const isBareKey = existing && !('key' in existing.extra) && page.extra.key === existing.key;
  const kept = <Part extends 'meta' | 'component'>(part: Part): PageRecord[Part] | FilePage[Part] =>
    (silentOn.includes(part) && existing ? existing[part] : null) || page[part];
  const extra = isBareKey ? without(page.extra, ['key']) : page.extra;
  return { path, name, redirect, aliases, extra, meta: kept('meta'), component: kept('component') };
}

/** By index in the file. `others` are the stored pages that stay although the file lacks them. */
async function positionsOf(
  draft: Draft,
  recognised: readonly Recognised[],
  others: readonly PageRecord[],
): Promise<number[]> {
  const positions = Array<number>(recognised.length);
  const othersUnder = groupBy(others, (page): string | null | undefined => page.parentId);
  for (const [parent, siblings] of groupBy(recognised.entries(), ([, one]) => one.page.parent)) {
    const parentId = parent === null ? null : recognised[parent]?.existing?.id;
    const current = siblings.map(([, { existing }]) =>
      existing?.parentId === parentId ? existing?.position : undefined,
    );
    const highest = othersUnder
      .get(parentId)
      ?.reduce((most, one) => Math.max(most, one.position), 0);
    const arranged = siblingPositions(current, highest);
    siblings.forEach(([index], place) => (positions[index] = arranged[place] ?? 0));
    await draft.breathe();
  }
  return positions;
}

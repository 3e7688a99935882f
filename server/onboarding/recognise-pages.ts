import type { ApplicationRecord, PageRecord } from '../decision/records.js';
import { type KeyedIdentity, matchPages } from '../import/routes/match-pages.js';
import { identityReader, type PageIdentity } from '../import/routes/page-identity.js';
import { proposeKeys } from '../import/routes/page-keys.js';
import type { FilePage } from '../import/routes/route-table.js';
import type { Warn } from '../import/warnings.js';
import { pageTreeOf } from '../pages/page-tree.js';
import type { Draft } from '../writes/draft.js';

export interface Recognised {
  readonly page: FilePage;
  readonly existing: PageRecord | undefined;
  readonly wantedKey: string;
}

/** Pairs each page of a file with the stored page that it is, if there is one. */
export async function recognisePages(
  draft: Draft,
  application: ApplicationRecord,
  pages: readonly FilePage[],
  { idField, warn }: { idField?: string | null; warn: Warn },
): Promise<Recognised[]> {
  const identities: PageIdentity[] = [];
  const identifyInFile = identityReader(idField);
  for (const page of pages) {
    identities.push(identifyInFile(page, page.parent));
    await draft.breathe();
  }
  const keys = proposeKeys(identities);
  const inFile: KeyedIdentity[] = [];
  for (const [index, identity] of identities.entries()) {
    const statedKey = pages[index]?.statedKey ?? identity.ownKey;
    inFile.push({ ...identity, key: keys[index] ?? '', statedKey });
    await draft.breathe();
  }

  const records: PageRecord[] = [];
  const stored: KeyedIdentity[] = [];
  const indexes = new Map<string | null, number>();
  const identifyStored = identityReader(idField);
  for (const { page } of pageTreeOf(draft.before, application.id).nodes.values()) {
    const identity = identifyStored(page, indexes.get(page.parentId) ?? null);
    stored.push({ ...identity, key: page.key, statedKey: page.key });
    indexes.set(page.id, records.push(page) - 1);
    await draft.breathe();
  }

  const matching = matchPages(inFile, stored);
  let step = matching.next();
  for (; !step.done; step = matching.next()) await draft.breathe();
  const { matches, nearMisses } = step.value;
  return pages.map((page, index) => {
    const storedIndex = matches.get(index) ?? -1;
    const [now, was] = [inFile[index], stored[storedIndex]];
    if (now && was && now.name !== was.name && now.fullPath !== was.fullPath) {
      warn(
        `"${now.key}" has another name and path than the page "${was.key}", but was taken to be that page and keeps its grants.`,
      );
    }
    const resembled = stored[nearMisses.get(index) ?? -1];
    if (now && resembled) {
      warn(
        `"${now.fullPath ?? now.key}" resembles the page "${resembled.key}", but is new: another page of the file is more like it and keeps its grants.`,
      );
    }
    return { page, existing: records[storedIndex], wantedKey: keys[index] ?? '' };
  });
}

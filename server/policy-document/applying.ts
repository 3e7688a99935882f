import { isBuiltIn } from '../administration/built-ins.js';
import type { Kind, Records } from '../decision/records.js';
import type { Draft } from '../writes/draft.js';
import type { Problems } from './problems.js';

/** What the steps of applying one document share. */
export interface Applying {
  readonly draft: Draft;
  readonly problems: Problems;
  readonly prune: boolean;
}

/**
 * With `prune`, deletes those of `records` that the document does not list. It runs before anything
 * can name them, so that such a reference is an error rather than a grant that silently vanishes.
 */
export async function pruneUnlisted<K extends Kind>(
  { draft, prune }: Applying,
  kind: K,
  records: Iterable<Records[K]>,
  isListed: (record: Records[K]) => boolean,
): Promise<void> {
  if (!prune) return;
  for (const record of [...records]) {
    if (!isListed(record) && !isBuiltIn(draft, kind, record)) draft.remove(kind, record.id);
    await draft.breathe();
  }
}

/** The test for `pruneUnlisted` where things are named by code. No list prunes nothing. */
export function listedByCode(
  entries: readonly { code: string }[] | undefined,
): (record: { code: string }) => boolean {
  const codes = entries && new Set(entries.map(({ code }) => code));
  return ({ code }) => codes?.has(code) ?? true;
}

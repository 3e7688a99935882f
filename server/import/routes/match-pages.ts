import { groupBy } from '../plain-data.js';
import { looksLikeIdentifier, type PageIdentity } from './page-identity.js';

/** A page with the key that it has in the store, or that the file states or would give it. */
export interface KeyedIdentity extends PageIdentity {
  readonly key: string;
  /** The key again, unless it was only made up from the page's name or path. */
  readonly statedKey: string | null;
}

type Clue = (page: KeyedIdentity) => string | null;

const both = (a: string | null, b: string | null): string | null =>
  a === null || b === null ? null : `${a}\n${b}`;
const everything: Clue = (page) =>
  [page.id, page.name, page.title, page.fullPath, page.component, page.redirect].join('\n');
const lastSegment: Clue = (page) => page.fullPath?.split('/').at(-1) || null;

/**
 * The surest first. A clue counts only if one page on each side has it: a wrong match would hand
 * a page's grants to another page. For that reason a shared component alone is no clue.
 */
const CLUES: readonly Clue[] = [
  (page) => page.statedKey,
  (page) => ((page.name ?? page.title ?? page.fullPath ?? page.id) ? everything(page) : null),
  (page) => page.identifier,
  (page) => both(page.name, page.fullPath),
  (page) => both(page.id, page.fullPath),
  (page) => both(page.id, page.component),
  (page) => both(page.fullPath, page.component),
  (page) => both(page.name, page.component),
  (page) => both(page.id, page.name),
  (page) => both(page.title, page.fullPath),
  (page) => (looksLikeIdentifier(page.name) ? page.name : null),
  (page) => (page.identifier === null ? page.fullPath : null),
  (page) => both(page.title, page.component),
  (page) => both(lastSegment(page), page.component),
  (page) => page.name,
  (page) => page.id,
  (page) => ([page.name, page.title, page.fullPath].includes(page.key) ? page.key : null),
];

/** Among the children of one parent, repeats are paired in their order. */
const SIBLING_CLUES: readonly Clue[] = [
  everything,
  (page) => [page.name, page.title, page.path, page.component].join('\n'),
  (page) => [page.name, page.path].join('\n'),
];

/**
 * For each page of the file, the index of the stored page that it is. It yields between steps,
 * so that a caller can let other work run.
 */
export function* matchPages(
  file: readonly KeyedIdentity[],
  stored: readonly KeyedIdentity[],
): Generator<void, Map<number, number>> {
  const matches = new Map<number, number>();
  const taken = new Set<number>();
  const pair = (index: number, storedIndex: number): void => {
    if (matches.has(index) || taken.has(storedIndex)) return;
    matches.set(index, storedIndex);
    taken.add(storedIndex);
  };
  for (const clue of CLUES) {
    if (matches.size === file.length || taken.size === stored.length) return matches;
    const candidates = indexesBy(stored, clue);
    yield;
    for (const [value, [index, rival]] of indexesBy(file, clue)) {
      const [found, other] = candidates.get(value) ?? [];
      if (value === null || index === undefined || found === undefined) continue;
      if (rival === undefined && other === undefined) pair(index, found);
    }
    yield;
  }
  const children = indexesBy(file, (page) => page.parent);
  const storedChildren = indexesBy(stored, (page) => page.parent);

  // A group without a path of its own is known by the children that it holds.
  for (const [index, page] of [...file.entries()].reverse()) {
    const own = matches.has(index) ? [] : (children.get(index) ?? []);
    const votes = groupBy(own, (child) => stored[matches.get(child) ?? -1]?.parent ?? null);
    for (const [former, { length }] of votes) {
      if (former === null || stored[former]?.fullPath !== page.fullPath) continue;
      if (length * 2 > (storedChildren.get(former)?.length ?? 0)) pair(index, former);
    }
  }
  yield;

  for (const parent of [null, ...file.keys()]) {
    const own = children.get(parent)?.filter((index) => !matches.has(index)) ?? [];
    const storedParent = parent === null ? null : matches.get(parent);
    if (own.length === 0 || storedParent === undefined) continue;
    for (const clue of SIBLING_CLUES) {
      const free = (storedChildren.get(storedParent) ?? []).filter((index) => !taken.has(index));
      const queues = groupBy(free.reverse(), (index) => clue(stored[index] as KeyedIdentity));
      for (const index of own.filter((one) => !matches.has(one))) {
        const found = queues.get(clue(file[index] as KeyedIdentity))?.pop();
        if (found !== undefined) pair(index, found);
      }
    }
  }
  return matches;
}

function indexesBy<Key>(
  pages: readonly KeyedIdentity[],
  keyOf: (page: KeyedIdentity) => Key,
): Map<Key, number[]> {
  return groupBy(pages.keys(), (index) => keyOf(pages[index] as KeyedIdentity));
}

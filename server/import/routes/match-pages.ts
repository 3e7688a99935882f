import { groupBy } from '../plain-data.js';
import type { PageIdentity } from './page-identity.js';
import { isAnotherPage, lastSegment, likeness } from './page-likeness.js';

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

/** These settle it. Like every clue, they count only if one page on each side has them. */
const PROOFS: readonly Clue[] = [
  (page) => page.statedKey,
  (page) => ((page.name ?? page.title ?? page.fullPath ?? page.id) ? everything(page) : null),
];

/** These only propose pairs, of which the most alike are taken. */
const CLUES: readonly Clue[] = [
  ...(['identifier', 'name', 'title', 'fullPath', 'component', 'id'] as const).map(
    (trait): Clue =>
      (page) =>
        page[trait],
  ),
  (page) => both(page.name, page.fullPath),
  (page) => both(page.name, page.component),
  (page) => both(page.name, page.title),
  (page) => both(page.title, page.fullPath),
  (page) => both(page.title, page.component),
  (page) => both(page.fullPath, page.component),
  (page) => both(lastSegment(page), page.component),
];

/** Among the children of one parent, repeats are paired in their order. */
const SIBLING_CLUES: readonly Clue[] = [
  everything,
  (page) => [page.name, page.title, page.path, page.component].join('\n'),
  (page) => [page.name, page.path].join('\n'),
];

export interface Matching {
  /** For a page of the file, the index of the stored page that it is. */
  readonly matches: ReadonlyMap<number, number>;
  /** For a new page, a stored page that it would have been taken for, but for a likelier one. */
  readonly nearMisses: ReadonlyMap<number, number>;
}

/** Yields between steps, so that a caller can let other work run. */
export function* matchPages(
  file: readonly KeyedIdentity[],
  stored: readonly KeyedIdentity[],
): Generator<void, Matching> {
  const matches = new Map<number, number>();
  const taken = new Set<number>();
  const pair = (index: number, storedIndex: number): void => {
    if (matches.has(index) || taken.has(storedIndex)) return;
    matches.set(index, storedIndex);
    taken.add(storedIndex);
  };
  const nearMisses = new Map<number, number>();
  for (const proof of PROOFS) {
    for (const [index, found] of yield* uniquePairs(file, stored, proof)) pair(index, found);
    if (matches.size === file.length || taken.size === stored.length)
      return { matches, nearMisses };
  }

  const users = [
    indexesBy(file, (page) => page.component),
    indexesBy(stored, (page) => page.component),
  ];
  const proposals: { index: number; found: number; score: number }[] = [];
  for (const clue of CLUES) {
    for (const [index, found] of yield* uniquePairs(file, stored, clue)) {
      const [now, was] = [file[index], stored[found]];
      if (!now || !was || matches.has(index) || taken.has(found)) continue;
      const isShared = users.some((side) => (side.get(now.component)?.length ?? 0) > 1);
      const score = likeness(now, was, isShared);
      if (score > 0) proposals.push({ index, found, score });
      yield;
    }
  }
  for (const { index, found } of proposals.sort((a, b) => b.score - a.score)) pair(index, found);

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
        const page = file[index] as KeyedIdentity;
        const queue = queues.get(clue(page)) ?? [];
        const former = stored[queue.at(-1) ?? -1];
        if (former && !isAnotherPage(page, former)) pair(index, queue.pop() ?? -1);
      }
    }
  }
  for (const { index, found } of proposals) if (!matches.has(index)) nearMisses.set(index, found);
  return { matches, nearMisses };
}

function* uniquePairs(
  file: readonly KeyedIdentity[],
  stored: readonly KeyedIdentity[],
  clue: Clue,
): Generator<void, [number, number][]> {
  const candidates = indexesBy(stored, clue);
  yield;
  const pairs: [number, number][] = [];
  for (const [value, [index, rival]] of indexesBy(file, clue)) {
    const [found, other] = candidates.get(value) ?? [];
    if (value === null || index === undefined || found === undefined) continue;
    if (rival === undefined && other === undefined) pairs.push([index, found]);
  }
  yield;
  return pairs;
}

function indexesBy<Key>(
  pages: readonly KeyedIdentity[],
  keyOf: (page: KeyedIdentity) => Key,
): Map<Key, number[]> {
  return groupBy(pages.keys(), (index) => keyOf(pages[index] as KeyedIdentity));
}

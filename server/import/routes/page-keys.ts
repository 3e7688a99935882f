import { groupBy } from '../plain-data.js';
import type { PageIdentity } from './page-identity.js';

const MAX_KEY_LENGTH = 160;

/** `#` parts a page from its button in references such as `Customers#add`. */
const asKey = (text: string): string =>
  [...text.replace(/[#\p{Cc}]+/gu, ' ').trim()].slice(-MAX_KEY_LENGTH).join('').trim() || 'page';

/**
 * The key that each page gets if it is new: its own, else its name, else its full path, else its title, the
 * first that no other page of the file shares. Two pages may still be given the same one.
 */
export function proposeKeys(pages: readonly PageIdentity[]): string[] {
  const traits = (['ownKey', 'name', 'fullPath', 'title'] as const).map((trait) => ({
    trait,
    owners: groupBy(pages, (page) => page[trait]),
  }));
  const keys: string[] = [];
  for (const page of pages) {
    const [unique] = traits.flatMap(({ trait, owners }) =>
      owners.get(page[trait])?.length === 1 ? (page[trait] ?? []) : [],
    );
    const own = page.name ?? page.title ?? page.fullPath;
    const parent = page.parent === null ? undefined : keys[page.parent];
    const fallback = parent ? `${parent} > ${own ?? 'index'}` : (own ?? page.component ?? 'page');
    keys.push(asKey(unique ?? fallback));
  }
  return keys;
}

/** Hands out keys that are free, numbering the repeats. */
export function keyDispenser(used: Iterable<string>): (wanted: string) => string {
  const taken = new Set(used);
  const counts = new Map<string, number>();
  return (wanted) => {
    let [key, count] = [wanted, counts.get(wanted) ?? 1];
    while (taken.has(key)) key = `${wanted} (${++count})`;
    counts.set(wanted, count);
    taken.add(key);
    return key;
  };
}

import type { PageIdentity } from './page-identity.js';

/** Components that frame other pages, or show an address, say nothing about which page this is. */
const SHELL = /layout|frame|parentview|router?view|innerlink|^(blank|main)$/i;
/** A UUID or a snowflake. Small numbers are handed out again by every other database. */
const isGlobalId = (id: string | null): boolean => (id?.length ?? 0) >= 15;

/** The text that people read. */
const labelOf = (page: PageIdentity): string | null =>
  page.title ?? (page.name === page.identifier ? null : page.name);

export const lastSegment = (page: PageIdentity): string | null =>
  page.fullPath?.split('/').at(-1) || null;

const TRAITS = {
  globalId: { weight: 12, of: (page) => (isGlobalId(page.id) ? page.id : null) },
  identifier: { weight: 8, of: (page) => page.identifier },
  component: { weight: 7, of: (page) => page.component },
  path: { weight: 5, of: (page) => page.fullPath },
  label: { weight: 4, of: labelOf },
  id: { weight: 2, of: (page) => (isGlobalId(page.id) ? null : page.id) },
} satisfies Record<string, { weight: number; of: (page: PageIdentity) => string | null }>;

type Trait = keyof typeof TRAITS;

/** A trait that either page lacks is neither the same nor different. */
function compare(a: PageIdentity, b: PageIdentity): { same: Trait[]; different: Trait[] } {
  const [same, different]: [Trait[], Trait[]] = [[], []];
  for (const trait of Object.keys(TRAITS) as Trait[]) {
    const [one, other] = [TRAITS[trait].of(a), TRAITS[trait].of(b)];
    if (one !== null && other !== null) (one === other ? same : different).push(trait);
  }
  // A name stays the same although a title that comes or goes changes what it is taken for.
  const isNameCounted = same.includes('identifier') || same.includes('label');
  if (!isNameCounted && a.name !== null && a.name === b.name) same.push('label');
  return { same, different };
}

/** It shows something else, and has another name or address too. */
export function isAnotherPage(a: PageIdentity, b: PageIdentity): boolean {
  const { different } = compare(a, b);
  return different.includes('component') && different.some((one) => !/^(component|id)$/.test(one));
}

/**
 * How much speaks for two pages being one; 0 if it is too little to hand grants on. Two traits in
 * common are enough. One is enough only while the others do not speak against it.
 */
export function likeness(a: PageIdentity, b: PageIdentity, isComponentShared: boolean): number {
  const { same: all, different } = compare(a, b);
  const isTelling = !isComponentShared && !SHELL.test(a.component ?? '');
  const same = all.filter((trait) => trait !== 'component' || isTelling);
  const endsAlike = lastSegment(a) !== null && lastSegment(a) === lastSegment(b);
  const score = same.reduce((sum, trait) => sum + TRAITS[trait].weight, Number(endsAlike));
  const [only] = same;
  if (only === undefined) return 0;
  if (same.length > 1 || only === 'globalId') return score;
  if (different.includes('identifier') || isAnotherPage(a, b)) return 0;
  if (only === 'component') return endsAlike || different.length === 0 ? score : 0;
  if (only === 'id') return endsAlike || !different.includes('path') ? score : 0;
  return score;
}

import { memo } from './memo.js';
import { parsePattern, type Pattern } from './pattern.js';
import type { ApiRuleRecord } from './records.js';

export type RankedRule = Pick<ApiRuleRecord, 'method' | 'pattern' | 'authType' | 'order'>;

export const patternOf = memo((rule: RankedRule): Pattern => parsePattern(rule.pattern));

const SEGMENT_RANKS = { literal: 0, partial: 1, one: 2, end: 3, many: 4 } as const;
const STRICTNESS = { DENY: 0, PERMISSION: 1, AUTHENTICATED: 2, ANONYMOUS: 3 } as const;

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

function compareSpecificity(a: Pattern, b: Pattern): number {
  for (let index = 0; index < a.length || index < b.length; index++) {
    const difference =
      SEGMENT_RANKS[a[index]?.kind ?? 'end'] - SEGMENT_RANKS[b[index]?.kind ?? 'end'];
    if (difference !== 0) return difference;
  }
  return 0;
}

/** A HEAD request is the only one that two named methods match, and its own comes first. */
const methodRank = ({ method }: RankedRule): number =>
  method === 'HEAD' ? 0 : method === 'ANY' ? 2 : 1;

const CRITERIA = [
  ['ORDER', (a, b) => a.order - b.order],
  ['SPECIFICITY', (a, b) => compareSpecificity(patternOf(a), patternOf(b))],
  ['METHOD', (a, b) => methodRank(a) - methodRank(b)],
  ['STRICTNESS', (a, b) => STRICTNESS[a.authType] - STRICTNESS[b.authType]],
  ['TEXT', (a, b) => compareText(a.pattern, b.pattern) || compareText(a.method, b.method)],
] as const satisfies readonly (readonly [string, (a: RankedRule, b: RankedRule) => number])[];

export type RuleCriterion = (typeof CRITERIA)[number][0];

/** Negative if `a` wins over `b` for a request that both match. */
export function compareRules(a: RankedRule, b: RankedRule): number {
  for (const [, compare] of CRITERIA) {
    const difference = compare(a, b);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The first criterion that tells two rules apart. */
export function decidingCriterion(a: RankedRule, b: RankedRule): RuleCriterion {
  return CRITERIA.find(([, compare]) => compare(a, b) !== 0)?.[0] ?? 'TEXT';
}

import type { CompiledApplication } from '../decision/compiled-policy.js';
import { readMethod } from '../decision/matching-rules.js';
import { memo } from '../decision/memo.js';
import { fitsInAnyCase, matchesExactly } from '../decision/pattern-match.js';
import type { Pattern, Segment } from '../decision/pattern.js';
import { readPath, type RequestPath, withoutQuery } from '../decision/request-path.js';
import { methodMatches, type CompiledRule, type RuleTrie } from '../decision/rule-trie.js';

const VARIABLE = /\{[^{}/:]+\}/g;
/** Also `{id:regex}`, and a whole segment `:id`. */
const HAS_VARIABLE = /\{|(^|\/):\w+(\/|$)/;
/** `{*rest}` and `{proxy+}`, or a variable that a "/" or a "?" has cut short. */
const OUTGROWS_SEGMENT = /\{(\*|\w+\+\}|[^{}]*$)/;

const withoutNames = (text: string): string => text.replace(VARIABLE, '{}');

export const isTemplate = (path: string): boolean => HAS_VARIABLE.test(withoutQuery(path));

/** Only these can match some values of a variable and not others. */
const choosyRulesOf = memo((trie: RuleTrie) =>
  [...trie.rules.values()].filter(({ pattern }) => pattern.some(({ kind }) => kind === 'partial')),
);

/** Whether a pattern, in any letter case, matches a template for some or for all of its values. */
function covers(pattern: Pattern, template: RequestPath, values: 'some' | 'all'): boolean {
  const fits = (segment: Segment, index: number): boolean => {
    const text = template.segments[index];
    const folded = template.folded[index];
    if (text === undefined || folded === undefined) return false;
    if (segment.kind === 'literal') return segment.folded === folded;
    if (segment.kind !== 'partial') return true;
    return HAS_VARIABLE.test(text) ? values === 'some' : fitsInAnyCase(segment, text, folded);
  };
  // reached[n]: the pattern so far can match the first n segments.
  let reached = [true, ...template.segments.map(() => false)];
  for (const segment of pattern) {
    const before = reached;
    const first = before.indexOf(true);
    if (first < 0) return false;
    reached = before.map((_, n) =>
      segment.kind === 'many' ? n >= first : before[n - 1] === true && fits(segment, n - 1),
    );
  }
  return reached.at(-1) === true;
}

/**
 * The rules that must all allow a route template: each that would win for some value of its
 * variables. Empty if some value would match no rule. A rule with a literal segment in a
 * variable's place is for another route.
 */
export function rulesOfTemplate(
  { application, trie }: CompiledApplication,
  methodText: string,
  templateText: string,
): CompiledRule[] {
  const template = readPath(templateText);
  const method = readMethod(methodText);
  if ('problem' in template || method === null) return [];
  if (template.segments.some((segment) => OUTGROWS_SEGMENT.test(segment))) return [];

  const matches = trie.matches(method, template).sort((a, b) => a.rank - b.rank);
  const fallback = matches.find(
    ({ pattern, rule }) =>
      (application.ignoreCase || matchesExactly(pattern, template.segments)) &&
      (covers(pattern, template, 'all') ||
        withoutNames(rule.pattern) === withoutNames(templateText)),
  );
  if (!fallback) return [];
  const rivals = choosyRulesOf(trie).filter(
    (rule) => methodMatches(rule.method, method) && covers(rule.pattern, template, 'some'),
  );
  return [...matches, ...rivals].filter(({ rank }) => rank <= fallback.rank);
}

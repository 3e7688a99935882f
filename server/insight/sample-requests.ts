import RandExp from 'randexp';
import { foldCase } from '../decision/letter-case.js';
import { memo } from '../decision/memo.js';
import type { PartialSegment, Pattern, Segment } from '../decision/pattern.js';
import type { ApiRuleRecord } from '../decision/records.js';
import { FORBIDDEN_CHARACTER } from '../decision/request-path.js';
import { patternOf } from '../decision/rule-order.js';
import { methodMatches } from '../decision/rule-trie.js';

/** Stands for any segment. Hardly a literal or an expression matches it. */
const UNUSUAL = '~~~';
const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const MOST_PATHS = 48;
const MOST_STEPS = 2000;

export interface SampleRequest {
  readonly method: string;
  readonly path: string;
}

/** Texts that fit the segment, from its last choices (`~` for a wildcard) and its first. */
const textsOf = memo((segment: PartialSegment): string[] => {
  const choices = [(_low: number, high: number) => high, (low: number) => low];
  return choices.flatMap((choose) => {
    try {
      const generator = new RandExp(segment.source);
      generator.max = 1;
      generator.randInt = choose;
      // Leaves out what a path may not hold, where the expression has a choice.
      for (const [from, to] of [
        [32, 47],
        [58, 64],
        [91, 94],
      ] as const)
        generator.defaultRange.subtract(from, to);
      const text = generator.gen();
      return text !== '' && !FORBIDDEN_CHARACTER.test(text) && segment.exact.testExact(text)
        ? [text]
        : [];
    } catch {
      // Syntax that only RE2 has.
      return [];
    }
  });
});

function commonTexts(segments: readonly Segment[]): string[] {
  const literal = segments.find((segment) => segment.kind === 'literal');
  const partials = segments.filter((segment) => segment.kind === 'partial');
  const own = partials.flatMap(textsOf);
  const joined = own.flatMap((first) => own.map((second) => first + second));
  const candidates = literal ? [literal.text] : [UNUSUAL, ...own, ...joined];
  const fitting = [...new Set(candidates)].filter((text) =>
    segments.every((segment) => {
      if (segment.kind === 'literal') return segment.folded === literal?.folded;
      return (
        segment.kind !== 'partial' ||
        segment.exact.testExact(text) ||
        (literal && segment.anyCase.testExact(text))
      );
    }),
  );
  return fitting.slice(0, 2);
}

/** Paths that both patterns match, one for each way of laying them over each other. */
function commonPaths(a: Pattern, b: Pattern): string[] {
  const paths = new Set<string>();
  let steps = 0;
  const walk = (inA: number, inB: number, path: string): void => {
    if (paths.size >= MOST_PATHS || steps++ > MOST_STEPS) return;
    const [first, second] = [a[inA], b[inB]];
    if (!first && !second) return void paths.add(path || '/');
    const [firstIsMany, secondIsMany] = [first?.kind === 'many', second?.kind === 'many'];
    if (firstIsMany && secondIsMany) {
      // A shorter rule may win at one depth and not at the next.
      for (const depth of [1, 0, 2, 5]) {
        const longer = path + `/${UNUSUAL}`.repeat(depth);
        walk(inA + 1, inB, longer);
        walk(inA, inB + 1, longer);
      }
      return;
    }
    if (firstIsMany) walk(inA + 1, inB, path);
    if (secondIsMany) walk(inA, inB + 1, path);
    for (const text of first && second ? commonTexts([first, second]) : []) {
      walk(
        firstIsMany ? inA : inA + 1,
        secondIsMany ? inB : inB + 1,
        `${path}/${encodeURIComponent(text)}`,
      );
    }
  };
  walk(0, 0, '');
  return [...paths];
}

const withSingleGaps = (pattern: Pattern): Pattern =>
  pattern.filter(
    (segment, index) => segment.kind !== 'many' || pattern[index - 1]?.kind !== 'many',
  );

const inLowerCase = (path: string): string =>
  path.replace(/[^/]+/g, (segment) => encodeURIComponent(foldCase(decodeURIComponent(segment))));

/** Typical requests that both rules match, at least when letter case is ignored. */
export function commonRequests(a: ApiRuleRecord, b: ApiRuleRecord): SampleRequest[] {
  const methods = [...new Set([...METHODS, a.method, b.method])].filter(
    (method) =>
      method !== 'ANY' && methodMatches(a.method, method) && methodMatches(b.method, method),
  );
  if (methods.length === 0) return [];
  const [first, second] = [withSingleGaps(patternOf(a)), withSingleGaps(patternOf(b))];
  let paths = commonPaths(first, second);
  if (/\p{Lu}/u.test(a.pattern + b.pattern)) {
    // Each spelling may have another exact winner.
    const spelled = [...paths, ...commonPaths(second, first)];
    paths = [...new Set([...spelled, ...spelled.map((path) => inLowerCase(path))])];
  }
  return methods.flatMap((method) => paths.map((path) => ({ method, path })));
}

import RandExp from 'randexp';
import { memo } from '../decision/memo.js';
import type { PartialSegment, Pattern, Segment } from '../decision/pattern.js';
import type { ApiRuleRecord } from '../decision/records.js';
import { patternOf } from '../decision/rule-order.js';
import { methodMatches } from '../decision/rule-trie.js';

/** Stands for any segment. Hardly a literal or an expression matches it. */
const UNUSUAL = '~';
const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const MOST_PATHS = 16;
const MOST_STEPS = 2000;

export interface SampleRequest {
  readonly method: string;
  readonly path: string;
}

/** Texts that fit the segment, from its shortest and its longest choices. */
const textsOf = memo((segment: PartialSegment): string[] => {
  const choices = [(low: number) => low, (_low: number, high: number) => high];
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
      return text !== '' && segment.exact.testExact(text) ? [text] : [];
    } catch {
      // Syntax that only RE2 has.
      return [];
    }
  });
});

function commonText(segments: readonly Segment[]): string | undefined {
  const literal = segments.find((segment) => segment.kind === 'literal');
  const partials = segments.filter((segment) => segment.kind === 'partial');
  const own = partials.flatMap(textsOf);
  const joined = own.flatMap((first) => own.map((second) => first + second));
  const candidates = literal ? [literal.text] : [UNUSUAL, ...own, ...joined];
  return candidates.find((text) =>
    segments.every((segment) => {
      if (segment.kind === 'literal') return segment.folded === literal?.folded;
      return (
        segment.kind !== 'partial' ||
        segment.exact.testExact(text) ||
        (literal && segment.anyCase.testExact(text))
      );
    }),
  );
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
    const text = first && second && commonText([first, second]);
    if (text === undefined) return;
    walk(
      firstIsMany ? inA : inA + 1,
      secondIsMany ? inB : inB + 1,
      `${path}/${encodeURIComponent(text)}`,
    );
  };
  walk(0, 0, '');
  return [...paths];
}

/** Typical requests that both rules match, at least when letter case is ignored. */
export function commonRequests(a: ApiRuleRecord, b: ApiRuleRecord): SampleRequest[] {
  const methods = [...new Set([...METHODS, a.method, b.method])].filter(
    (method) =>
      method !== 'ANY' && methodMatches(a.method, method) && methodMatches(b.method, method),
  );
  if (methods.length === 0) return [];
  const paths = commonPaths(patternOf(a), patternOf(b));
  return methods.flatMap((method) => paths.map((path) => ({ method, path })));
}

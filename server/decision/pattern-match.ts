import type { PartialSegment, Pattern, Segment } from './pattern.js';

/** Whatever fits exactly also fits when letter case is ignored. */
export function fitsInAnyCase(segment: PartialSegment, text: string, folded: string): boolean {
  return segment.anyCase.testExact(folded) || segment.exact.testExact(text);
}

function fitsExactly(segment: Segment, text: string): boolean {
  if (segment.kind === 'literal') return segment.text === text;
  return segment.kind === 'partial' ? segment.exact.testExact(text) : true;
}

/** Only the latest `**` is ever retried, which bounds the work by pattern × path length. */
export function matchesExactly(pattern: Pattern, path: readonly string[]): boolean {
  let inPattern = 0;
  let inPath = 0;
  let retryInPattern = -1;
  let retryInPath = 0;
  for (let text = path[0]; text !== undefined; text = path[inPath]) {
    const segment = pattern[inPattern];
    if (segment?.kind === 'many') {
      if (++inPattern === pattern.length) return true;
      retryInPattern = inPattern;
      retryInPath = inPath;
    } else if (segment && fitsExactly(segment, text)) {
      inPattern++;
      inPath++;
    } else if (retryInPattern === -1) {
      return false;
    } else {
      inPattern = retryInPattern;
      inPath = ++retryInPath;
    }
  }
  while (pattern[inPattern]?.kind === 'many') inPattern++;
  return inPattern === pattern.length;
}

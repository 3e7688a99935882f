import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 200;

/** ` Did you mean "…"?` for the nearest candidate, or nothing when there is none. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const wanted = name.slice(0, LONGEST_COMPARED).toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const edits = distance(wanted, candidate.slice(0, LONGEST_COMPARED).toLowerCase());
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest === undefined ? '' : ` Did you mean ${quoted(nearest)}?`;
}

/** A caller's text, made safe and short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_COMPARED ? `${text.slice(0, 197)}...` : text);
}

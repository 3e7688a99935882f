const LOOKS_LIKE_ID = /^(?:\d+|[\da-f-]{16,}|(?=.*\d)[\w.=-]{20,})$/i;

/** A pattern that matches this path and others that differ from it only in their ids. */
export function suggestPattern(segments: readonly string[]): string {
  let variables = 0;
  const parts = segments.map((segment) => {
    // Whatever a pattern would read as syntax becomes "any one character".
    if (!LOOKS_LIKE_ID.test(segment)) return segment.replace(/^:|[*?{}]|\s$/g, '?');
    return ++variables === 1 ? '{id}' : `{id${variables}}`;
  });
  return `/${parts.join('/')}`;
}

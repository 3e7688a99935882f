const LOOKS_LIKE_ID = /^(?:\d+|[\da-f-]{16,}|(?=.*\d)[\w.=-]{20,})$/i;
/** AuthZEN callers may ask about a route template, whose variables are already marked. */
const WHOLE_VARIABLE = /^(?:\{.+\}|:\w+)$/;
const VARIABLE_OR_SYNTAX = /\{[\w-]+\}|^:|[*?{}]|\s$/g;

/** A pattern that matches this path and others that differ from it only in their ids. */
export function suggestPattern(segments: readonly string[]): string {
  let variables = 0;
  const nextVariable = (): string => (++variables === 1 ? '{id}' : `{id${variables}}`);
  const parts = segments.map((segment) => {
    if (LOOKS_LIKE_ID.test(segment) || WHOLE_VARIABLE.test(segment)) return nextVariable();
    // Whatever else a pattern would read as syntax becomes "any one character".
    return segment.replace(VARIABLE_OR_SYNTAX, (found) =>
      found.length > 1 ? nextVariable() : '?',
    );
  });
  return `/${parts.join('/')}`;
}

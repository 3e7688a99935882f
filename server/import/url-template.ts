/** A variable, whose regular expression may have braces of its own. */
const VARIABLE = /\{(?:[^{}]|\{[^{}]*\})*\}/g;
const VARIABLE_OR_QUERY = new RegExp(`${VARIABLE.source}|[?#].*`, 'gs');

/** The types of ASP.NET, Starlette and Django, which must not be read as regular expressions. */
const TYPES = new Map([
  ['int', '-?[0-9]+'],
  ['long', '-?[0-9]+'],
  ['alpha', '[A-Za-z]+'],
  ['guid', '[0-9A-Fa-f-]+'],
  ['uuid', '[0-9A-Fa-f-]+'],
]);
const OTHER_TYPE =
  /^(str(ing)?|slug|bool|datetime|decimal|double|float|required|apiVersion|(min|max|range|(min|max)?length|regex)\(.*)$/;

/** The path of a URL, or of a URL template in any framework's spelling, as a rule's pattern. */
export function patternOf(url: string): string {
  const path = url
    .trim()
    .replace(/^([a-z][a-z\d+.-]*:|\{\w+\}:)?\/\/[^/]*/i, '')
    .replace(VARIABLE_OR_QUERY, (part) => (/^\{[^?&#]/.test(part) ? part : ''))
    .replace(/<(?:(\w+):)?(\w+)>(?=\/|$)/g, (_all, type: string | undefined, name: string) =>
      type ? `{${name}:${type}}` : `{${name}}`,
    )
    .replace(/\{([\w.-]+)(\+|\*|=\*\*|:path|:\s*\.[*+])\}$/, '{*$1}')
    .replace(/(?<=\/)(?:\{(?:\+|\*\*)([\w.-]+)\}|\*(\w+))$/, '{*$1$2}')
    .replace(VARIABLE, asVariable)
    .replace(/(%[\da-f]{2})+/gi, decoded);
  return `/${path.split('/').filter(Boolean).join('/')}`;
}

function asVariable(written: string): string {
  // Google's `{name=shelves/*/books/*}` stands for the segments after its equals sign.
  const [, resource, segments] = /^\{([\w.-]+)=([^{}]*\*[^{}]*)\}$/.exec(written) ?? [];
  if (segments !== undefined) return segments === '*' ? `{${resource}}` : segments;
  const [, name, type] = /^\{([\w.-]+)(?::(\w+(?:\(.*\))?)(?::.*)?)?\??\}$/.exec(written) ?? [];
  if (name === undefined) return written;
  if (type === undefined || OTHER_TYPE.test(type)) return `{${name}}`;
  return TYPES.has(type) ? `{${name}:${TYPES.get(type)}}` : written;
}

/** Paths are matched once decoded. What would then be read as syntax stays, and is refused. */
function decoded(escapes: string): string {
  try {
    const text = decodeURIComponent(escapes);
    return /[/*?#{}%:<]/.test(text) ? escapes : text;
  } catch {
    return escapes;
  }
}

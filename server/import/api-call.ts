import { PatternError, patternShape } from '../decision/pattern.js';

export interface ApiCall {
  readonly method: string;
  readonly pattern: string;
}

export const HTTP_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'TRACE'];

/** The path of a URL or URL template as a rule's pattern. */
export function patternOf(url: string): string {
  const path = url
    .trim()
    .replace(/^([a-z][a-z\d+.-]*:|\{\w+\}:)?\/\/[^/]*/i, '')
    // Braces may hold a regular expression, whose "?" starts no query.
    .replace(/\{[^{}]*\}|[?#].*/gs, (part) => (part.startsWith('{') ? part : ''))
    .replace(/\{([\w.-]+)(\+|\*|=\*\*|:path|:\s*\.[*+])\}$/, '{*$1}');
  return `/${path.split('/').filter(Boolean).join('/')}`;
}

/** Equal for two rules that differ only in the names and spelling of their path variables. */
export function shapeOf({ method, pattern }: ApiCall): string {
  try {
    return `${method} ${patternShape(pattern)}`;
  } catch (error) {
    if (error instanceof PatternError) return `${method} ${pattern}`;
    throw error;
  }
}

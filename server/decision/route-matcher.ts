import { RE2JS } from 're2js';

/** A front-end route with parameters, in the syntax of Vue Router, React Router or Angular. */
export interface RouteMatcher {
  /** Sorts as text: the most specific route first. */
  readonly rank: string;
  /** Takes a decoded path with no trailing slash; the root is the empty string. */
  matches(path: string): boolean;
}

const RANKS = { literal: 0, partial: 1, parameter: 2, end: 3, optional: 4, rest: 5 } as const;
const PARAMETER = /(?::\w+(?:\(((?:\\.|[^\\)])*)\))?|\{\w+\})([?*+]?)|\*+/g;
const SEGMENT = /(?:\((?:\\.|[^\\()])*\)|[^/])+/g;

export const hasParameters = (path: string): boolean => /:\w|\{\w+\}|[*?]/.test(path);

function wholeParameter(expression: string | undefined, modifier: string): [string, number] {
  const one = `/(?:${expression ?? '[^/]+'})`;
  if (expression === '.*' || expression === '.+' || modifier === '*' || modifier === '+') {
    const mayBeEmpty = expression === '.*' || modifier === '*' || modifier === '?';
    return [`(?:${one})${mayBeEmpty ? '*' : '+'}`, RANKS.rest];
  }
  if (modifier === '?') return [`(?:${one})?`, RANKS.optional];
  return [one, expression === undefined ? RANKS.parameter : RANKS.partial];
}

function compileSegment(segment: string): [string, number] {
  if (/^(?:\*\w*|\*\*|\(\.\*\))$/.test(segment)) return ['(?:/.*)?', RANKS.rest];
  const parameters = [...segment.matchAll(PARAMETER)];
  const [first] = parameters;
  if (!first) {
    return segment.endsWith('?')
      ? [`(?:/${RE2JS.quote(segment.slice(0, -1))})?`, RANKS.optional]
      : [`/${RE2JS.quote(segment)}`, RANKS.literal];
  }
  if (first[0] === segment) return wholeParameter(first[1], first[2] ?? '');
  let source = '/';
  let done = 0;
  for (const { 0: text, 1: expression, 2: modifier, index } of parameters) {
    source += RE2JS.quote(segment.slice(done, index));
    source += text.startsWith('*') ? '.*' : `(?:${expression ?? '[^/]+'})${modifier ?? ''}`;
    done = index + text.length;
  }
  return [source + RE2JS.quote(segment.slice(done)), RANKS.partial];
}

/** Null for a route whose expression cannot run in linear time: it is found by its key only. */
export function compileRoute(fullPath: string): RouteMatcher | null {
  const segments = (fullPath.match(SEGMENT) ?? []).map(compileSegment);
  try {
    const source = segments.map(([part]) => part).join('');
    const expression = RE2JS.compile(source, RE2JS.CASE_INSENSITIVE);
    return {
      rank: [...segments.map(([, rank]) => rank), RANKS.end].join(''),
      matches: (path) => expression.testExact(path),
    };
  } catch {
    return null;
  }
}

import { foldCase } from './letter-case.js';

export const MAX_PATH_LENGTH = 8192;

export interface RequestPath {
  readonly segments: readonly string[];
  /** The very same array as `segments` when letter case makes no difference. */
  readonly folded: readonly string[];
}

/** Why routers could read a path in more than one way. */
export interface MalformedPath {
  readonly problem: string;
}

const QUERY_OR_FRAGMENT = /[?#]/;
const NEEDS_CLOSER_LOOK = /[^a-z0-9/_.~-]/;
const ENCODED_SLASH_OR_ALPHANUMERIC = /%(?:2f|3\d|[46][1-9a-f]|[57][0-9a])/i;
export const PERCENT_ESCAPE = /%[0-9a-f]{2}/i;
export const FORBIDDEN_CHARACTER = /[;\\\p{Cc}\p{Cs}]/u;

export function withoutQuery(path: string): string {
  const end = path.search(QUERY_OR_FRAGMENT);
  return end === -1 ? path : path.slice(0, end);
}

function decode(path: string): string | MalformedPath {
  let decoded = path;
  if (path.includes('%')) {
    if (ENCODED_SLASH_OR_ALPHANUMERIC.test(path)) {
      return { problem: 'has a percent-encoded slash, letter or digit' };
    }
    try {
      decoded = decodeURIComponent(path);
    } catch {
      return { problem: 'has a broken percent-encoding' };
    }
    if (PERCENT_ESCAPE.test(decoded)) return { problem: 'is percent-encoded twice' };
  }
  return FORBIDDEN_CHARACTER.test(decoded)
    ? { problem: 'has a semicolon, a backslash or a control character' }
    : decoded;
}

/** Drops the query, the fragment and one trailing slash, and percent-decodes once. */
export function readPath(text: string): RequestPath | MalformedPath {
  const plain = !NEEDS_CLOSER_LOOK.test(text);
  const raw = plain ? text : withoutQuery(text);
  if (raw.length > MAX_PATH_LENGTH) {
    return { problem: `is longer than ${String(MAX_PATH_LENGTH)} characters` };
  }
  if (!raw.startsWith('/')) return { problem: 'does not start with "/"' };
  const path = plain ? raw : decode(raw);
  if (typeof path !== 'string') return path;

  const segments: string[] = [];
  for (let start = 1; start < path.length;) {
    const slash = path.indexOf('/', start);
    const end = slash === -1 ? path.length : slash;
    const segment = path.slice(start, end);
    if (segment === '') return { problem: 'has two slashes in a row' };
    if (segment === '.' || segment === '..') return { problem: 'has a "." or ".." segment' };
    segments.push(segment);
    start = end + 1;
  }
  return { segments, folded: plain || foldCase(path) === path ? segments : segments.map(foldCase) };
}

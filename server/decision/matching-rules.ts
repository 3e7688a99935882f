import { matchesExactly } from './pattern-match.js';
import type { Policy } from './policy.js';
import type { ApiRuleRecord, ApplicationRecord } from './records.js';
import { readPath, type RequestPath } from './request-path.js';
import { trieOf, USUAL_METHODS, type CompiledRule, type RuleTrie } from './rule-trie.js';

const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** The method in upper case, or null for what no HTTP request can carry. */
export function readMethod(text: string): string | null {
  if (USUAL_METHODS.has(text)) return text;
  const method = text.toUpperCase();
  return HTTP_TOKEN.test(text) && method !== 'ANY' ? method : null;
}

function matchesInAnyCase(trie: RuleTrie, methodText: string, path: RequestPath): CompiledRule[] {
  const method = readMethod(methodText);
  return method === null ? [] : trie.matches(method, path);
}

const isExact = (match: CompiledRule, path: RequestPath): boolean =>
  (match.lowerCase && path.folded === path.segments) ||
  matchesExactly(match.pattern, path.segments);

/**
 * The rules that must all allow a request: none, one, or two when a router that ignores letter
 * case would reach another one (the exact winner is first).
 */
export function winningRules(
  trie: RuleTrie,
  ignoreCase: boolean,
  method: string,
  path: RequestPath,
): CompiledRule[] {
  const matches = matchesInAnyCase(trie, method, path);
  let best: CompiledRule | undefined;
  for (const match of matches) if (!best || match.rank < best.rank) best = match;
  if (!best) return [];
  if (ignoreCase || isExact(best, path)) return [best];
  let exact: CompiledRule | undefined;
  for (const match of matches) {
    if ((!exact || match.rank < exact.rank) && isExact(match, path)) exact = match;
  }
  return exact ? [exact, best] : [];
}

/** Each list has its winner first. */
export interface MatchingRules {
  /** Null for an application with `ignoreCase`, where only the other list counts. */
  readonly exact: readonly ApiRuleRecord[] | null;
  readonly ignoringCase: readonly ApiRuleRecord[];
}

/** Every rule that matches a request. A malformed path matches none. */
export function matchingRules(
  policy: Policy,
  application: ApplicationRecord,
  method: string,
  pathText: string,
): MatchingRules {
  const path = readPath(pathText);
  if ('problem' in path) return { exact: application.ignoreCase ? null : [], ignoringCase: [] };
  const trie = trieOf(policy.table('apiRule').of(application.id));
  const matches = [...new Set(matchesInAnyCase(trie, method, path))];
  matches.sort((a, b) => a.rank - b.rank);
  return {
    exact: application.ignoreCase
      ? null
      : matches.filter((match) => isExact(match, path)).map((match) => match.rule),
    ignoringCase: matches.map((match) => match.rule),
  };
}

import { invalid } from '../errors/mistake.js';
import { groupBy } from '../import/plain-data.js';
import { someOf } from '../import/warnings.js';
import type { Draft } from '../writes/draft.js';

const fold = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s*[/>]\s*/g, '/');

/**
 * Turns what people type for a role or a group into its code: the code itself, the name, or a
 * group's path such as `Sales/North`. What it does not know comes back as it is.
 */
export function codeFinder(draft: Draft, kind: 'role' | 'group'): (typed: string) => string {
  const pathOf = (id: string | null): string[] => {
    const group = draft.table('group').get(id ?? '');
    return group ? [...pathOf(group.parentId), group.name] : [];
  };
  const spellings = [...draft.table(kind).values()]
    .filter(({ code }) => draft.lookup.find(kind, code))
    .flatMap(({ id, code, name }) => {
      const all = new Set([code, name, pathOf(id).join('/')].map(fold));
      return [...all].map((spelling) => ({ spelling, code }));
    });
  const bySpelling = groupBy(spellings, ({ spelling }) => spelling);
  return (typed) => {
    if (draft.lookup.find(kind, typed)) return typed;
    const codes = bySpelling.get(fold(typed))?.map(({ code }) => code) ?? [];
    if (codes.length <= 1) return codes[0] ?? typed;
    throw invalid(`"${typed}" may mean any of ${someOf(codes)}. Write the code.`, `${kind}s`);
  };
}

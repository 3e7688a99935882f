import type { Policy } from '../decision/policy.js';
import type { Kind } from '../decision/records.js';
import { localNameOf, nameOf, recordsOf } from '../policy/names.js';
import type { Pacer } from '../writes/pacer.js';

/** One thing as an exported document has it. */
export type Entry = Record<string, unknown>;

export const pick = <R extends object>(record: R, fields: readonly (keyof R)[]): Entry =>
  Object.fromEntries(fields.map((field) => [field, record[field]]));

/** Sorted, and spelled as documents spell them. */
export const namesOf = (policy: Policy, kind: Kind, ids: readonly string[]): string[] =>
  recordsOf(policy, kind, ids).map((record) =>
    (kind === 'permission' ? nameOf : localNameOf)(policy, kind, record),
  );

export async function mapPaced<R>(
  pacer: Pacer,
  records: Iterable<R>,
  entryOf: (record: R) => Entry | Promise<Entry>,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const record of records) {
    entries.push(await entryOf(record));
    await pacer.breathe();
  }
  return entries;
}

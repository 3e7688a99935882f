import type { Stored } from '../decision/records.js';
import { at, conflict, type FieldPath } from '../errors/mistake.js';

/** Refuses an edit that was made from an older copy of the record. */
export function expectVersion<R extends Stored>(
  record: R,
  expected: number | null | undefined,
  field: FieldPath = ['expectedVersion'],
): R {
  if (expected == null || expected === record.version) return record;
  throw conflict(
    `Someone else changed this since you read it (version ${expected}, now ${record.version}). Read it again, then repeat your edit.`,
    ...field,
  );
}

/** The same for a matrix, which edits several records. */
export function expectVersions(
  expected: readonly { code: string; version: number }[] | null | undefined,
  find: (code: string) => Stored,
): void {
  expected?.forEach(({ code, version }, index) =>
    at(['expectedVersions', index], () => expectVersion(find(code), version, [])),
  );
}

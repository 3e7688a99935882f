import { isDeepStrictEqual } from 'node:util';

export const added = (before: readonly string[] | undefined, after: readonly string[]): string[] =>
  after.filter((id) => !before?.includes(id));

/** The first of the fields that differs. */
export const differing = <R>(
  before: R,
  after: R,
  fields: readonly (keyof R & string)[],
): string | undefined => fields.find((field) => !isDeepStrictEqual(before[field], after[field]));

export type ErrorCode = 'INVALID' | 'NOT_FOUND' | 'CONFLICT' | 'FORBIDDEN';
export type FieldPath = readonly (string | number)[];

export interface Problem {
  readonly code: ErrorCode;
  readonly message: string;
  readonly field: FieldPath;
}

/** Something that the caller can mend. It ends the write and becomes the payload's `errors`. */
export class Mistake extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map((problem) => problem.message).join(' '));
  }

  /** The same mistake, as seen from the input that holds the faulty part at `path`. */
  under(path: FieldPath): Mistake {
    return new Mistake(this.problems.map((one) => ({ ...one, field: [...path, ...one.field] })));
  }
}

const mistakeOf =
  (code: ErrorCode) =>
  (message: string, ...field: FieldPath): Mistake =>
    new Mistake([{ code, message, field }]);

export const invalid = mistakeOf('INVALID');
export const notFound = mistakeOf('NOT_FOUND');
export const conflict = mistakeOf('CONFLICT');
export const forbidden = mistakeOf('FORBIDDEN');

/** Runs `step` on the part of an input at `path`, so that its mistakes carry their whole path. */
export function at<T>(path: FieldPath, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof Mistake ? error.under(path) : error;
  }
}

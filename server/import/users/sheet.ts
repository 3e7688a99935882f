/** A row of a table, with its number as a spreadsheet shows it. */
export interface Row {
  readonly number: number;
  /** Sparse where a workbook leaves cells out. */
  readonly cells: readonly (string | undefined)[];
}

export interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** What stands in a cell that holds a date, which no column of a user list does. */
export const DATE_CELL = '#DATE!';

export const MAX_ROWS = 200_000;
export const MAX_COLUMNS = 1024;

/** A, B, … Z, AA. */
export const columnLetter = (index: number): string =>
  (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) +
  String.fromCharCode(65 + (index % 26));

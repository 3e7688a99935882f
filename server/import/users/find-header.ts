import { bestOf } from '../plain-data.js';
import type { Row } from './sheet.js';
import { type ColumnIndexes, findColumns } from './user-columns.js';

export const HEADER_SEARCH_ROWS = 30;

export interface Header {
  readonly row: Row;
  readonly columns: ColumnIndexes;
  /** How many of its columns are known. */
  readonly score: number;
}

/** The row that names the most columns, which need not be the first: a title may be above it. */
export function findHeader(rows: readonly Row[]): Header | undefined {
  return bestOf(
    rows.slice(0, HEADER_SEARCH_ROWS).map((row) => {
      const columns = findColumns(row.cells);
      return { row, columns, score: Object.keys(columns).length };
    }),
  );
}

import { stringify } from 'csv-stringify/sync';

// Where the list separator is a semicolon, a spreadsheet would start a new cell after an unquoted one.
const QUOTING = { quoted_match: /[;\t]/ };

/** The byte-order mark keeps Excel from reading UTF-8 as the local code page. */
export const csvHeader = (names: string[]): string => stringify([names], { bom: true });

/** A cell that a spreadsheet would run as a formula gets a leading apostrophe. */
export const csvRows = (rows: unknown[][]): string =>
  stringify(rows, { ...QUOTING, escape_formulas: true });

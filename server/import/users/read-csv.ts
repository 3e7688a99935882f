import { CsvError, parse } from 'csv-parse/sync';
import { invalid } from '../../errors/mistake.js';
import { bestOf } from '../plain-data.js';
import { findHeader, HEADER_SEARCH_ROWS } from './find-header.js';
import { MAX_COLUMNS, MAX_ROWS, type Row } from './sheet.js';

const DELIMITERS = [',', ';', '\t', '|', '，'];
const MAX_ROW_LENGTH = 64 * 1024;
const CAUSES = new Map([
  ['CSV_QUOTE_NOT_CLOSED', 'a quote is opened and never closed'],
  ['CSV_MAX_RECORD_SIZE', 'the row is longer than 64 KB, or a quote in it is never closed'],
]);

/** The rows that are not blank. The delimiter is the one under which the header makes sense. */
export function readCsv(whole: string): Row[] {
  // Excel obeys, and hides, a first line such as `sep=;`.
  const [hint = '', declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(whole) ?? [];
  // Spreadsheets may save a million empty rows below the last user.
  let end = whole.length;
  while (end > 0 && ',; \t\n'.includes(whole.charAt(end - 1))) end--;
  const text = whole.slice(hint.length, end);
  const trials = DELIMITERS.map((delimiter) => {
    const start = rowsOf(text.slice(0, 4 * MAX_ROW_LENGTH), delimiter, true);
    return { delimiter, score: findHeader(start)?.score ?? 0 };
  });
  return rowsOf(text, declared ?? bestOf(trials)?.delimiter ?? ',', false);
}

function rowsOf(text: string, delimiter: string, isTrial: boolean): Row[] {
  const rows: Row[] = [];
  let number = 0;
  let linesRead = 0;
  // The parser makes an Error for each row that is not as wide as the first, which a title never is.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      max_record_size: MAX_ROW_LENGTH,
      to: isTrial ? 10 * HEADER_SEARCH_ROWS : -1,
      on_record: (cells: string[], { lines }) => {
        [number, linesRead] = [number + 1, lines];
        if (cells.some((cell) => cell.trim() !== '')) rows.push({ number, cells });
        const isTooWide = cells.slice(MAX_COLUMNS).some(Boolean);
        if (!isTrial && (rows.length > MAX_ROWS || number > 10 * MAX_ROWS || isTooWide)) {
          throw invalid(
            `The file is too large: the limit is ${MAX_ROWS} rows of ${MAX_COLUMNS} columns.`,
          );
        }
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (isTrial) return rows;
    const cause = CAUSES.get(error.code) ?? error.message;
    const column = Number(error.index ?? 0) + 1;
    throw invalid(`CSV syntax error at line ${linesRead + 1}, column ${column}: ${cause}.`);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  return rows;
}

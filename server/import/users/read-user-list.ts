import { invalid, Mistake, type Problem } from '../../errors/mistake.js';
import { decodeText } from '../decode-text.js';
import { bestOf } from '../plain-data.js';
import { someOf, type Warn, Warnings } from '../warnings.js';
import { findHeader, type Header } from './find-header.js';
import { readCsv } from './read-csv.js';
import { readXlsx } from './read-xlsx.js';
import { columnLetter, type Row, type Sheet } from './sheet.js';
import * as cells from './user-cells.js';
import { repeatedColumn, type UserColumn } from './user-columns.js';

/** Undefined where the file has no such column, and null where the cell is blank. */
export interface UserRow {
  readonly number: number;
  readonly username: string;
  readonly displayName?: string | null;
  readonly email?: string | null;
  readonly phone?: string | null;
  readonly enabled?: boolean | null;
  readonly roles?: readonly cells.RoleEntry[] | null;
  readonly groups?: readonly string[] | null;
  readonly password?: string | null;
  readonly passwordHash?: string | null;
}

/** What messages call each column, such as `C (Phone)`. */
export type ColumnLabels = Readonly<Partial<Record<string, string>>>;

export interface UserList {
  /** Without those that have `problems`. */
  readonly rows: readonly UserRow[];
  readonly labels: ColumnLabels;
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
}

export interface UserListOptions {
  readonly encoding?: string | null;
  /** The name of a workbook's sheet. */
  readonly sheet?: string | null;
}

export const MAX_ROW_PROBLEMS = 200;

/** A mistake in a cell, said and located by row and column. */
export function inCell(
  problem: Problem,
  row: number,
  column: string,
  labels: ColumnLabels,
): Problem {
  const place = `Row ${row}` + (labels[column] ? `, column ${labels[column]}` : '');
  return { ...problem, message: `${place}: ${problem.message}`, field: [row, column] };
}

export function readUserList(bytes: Uint8Array, options: UserListOptions = {}): UserList {
  const warnings = new Warnings();
  const { sheet, header } = chooseSheet(sheetsOf(bytes, options), options.sheet, warnings.add);
  const titles = header.row.cells;
  const labelAt = (index: number): string =>
    columnLetter(index) + (titles[index]?.trim() ? ` (${titles[index].trim().slice(0, 60)})` : '');
  const repeated = repeatedColumn(titles);
  if (repeated !== undefined) {
    throw invalid(
      `Row ${header.row.number}, column ${labelAt(repeated)}: this header is there twice.`,
    );
  }
  const labels = Object.fromEntries(
    Object.entries(header.columns).map(([column, index]) => [column, labelAt(index)]),
  );
  const known = new Set(Object.values(header.columns));
  const unread = new Set<number>();
  const withoutUser: string[] = [];
  const problems: Problem[] = [];
  const rows = sheet.rows.flatMap((row) => {
    const isHeader = [...known].every((index) => row.cells[index] === titles[index]);
    if (row.number <= header.row.number || isHeader || problems.length > MAX_ROW_PROBLEMS)
      return [];
    if (row === sheet.rows.at(-1) && isTotal(row)) {
      warnings.add(`Row ${row.number} was taken for a total, not a user.`);
      return [];
    }
    // Such as the numbered empty rows of a form, or a note below the list.
    if (![...known].some((index) => row.cells[index]?.trim())) {
      withoutUser.push(String(row.number));
      return [];
    }
    row.cells.forEach((cell, index) => cell?.trim() && !known.has(index) && unread.add(index));
    return readRow(row, header, labels, problems) ?? [];
  });
  if (unread.size > 0) {
    warnings.add(`These columns were not imported: ${someOf([...unread].map(labelAt))}.`);
  }
  if (withoutUser.length > 0) {
    warnings.add(
      `These rows have nothing in the known columns and were skipped: ${someOf(withoutUser)}.`,
    );
  }
  if (rows.length === 0) warnings.add('The file holds no users.');
  return { rows, labels, problems, warnings: warnings.list() };
}

function isTotal(row: Row): boolean {
  const [first = '', ...rest] = row.cells.flatMap((cell) => cell?.trim() || []);
  const isLabel = /^(totals?|合计|合計|总计|總計)[:：\s\d]*$/i.test(first);
  return isLabel && rest.every((cell) => /^[\d\s.,]+$/.test(cell));
}

function sheetsOf(bytes: Uint8Array, options: UserListOptions): Sheet[] {
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === '504b0304') return readXlsx(bytes);
  if (signature === 'd0cf11e0') {
    throw invalid('This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.');
  }
  const text = decodeText(bytes, options);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text.slice(0, 200))) {
    throw invalid('This is HTML or XML, which some systems name .xls. Save it as .xlsx or CSV.');
  }
  const rows = readCsv(text);
  if (rows.length === 0) throw invalid('The file is empty.');
  return [{ name: '', rows }];
}

function chooseSheet(
  sheets: Sheet[],
  wanted: string | null | undefined,
  warn: Warn,
): { sheet: Sheet; header: Header } {
  const offered = sheets.filter(({ name }) => !wanted || name === '' || name === wanted);
  const namesOf = (some: Sheet[]): string => someOf(some.map(({ name }) => `"${name}"`));
  if (offered.length === 0) {
    throw invalid(`The workbook has no sheet "${wanted}", only ${namesOf(sheets)}.`);
  }
  const lists = offered.flatMap((sheet) => {
    const header = findHeader(sheet.rows);
    return header?.columns.username === undefined ? [] : [{ sheet, header, score: header.score }];
  });
  const best = bestOf(lists);
  if (!best) {
    throw invalid(
      'No header row with a "username" (用户名) column was found. The other columns are ' +
        'displayName, email, phone, enabled, roles, groups, password and passwordHash.',
    );
  }
  const others = lists.filter((list) => list !== best).map((list) => list.sheet);
  if (others.length > 0) {
    warn(
      `Sheet "${best.sheet.name}" was read, not ${namesOf(others)}. The "sheet" option chooses.`,
    );
  }
  return best;
}

function readRow(
  row: Row,
  header: Header,
  labels: ColumnLabels,
  problems: Problem[],
): UserRow | undefined {
  const before = problems.length;
  const report = (mistake: Mistake, column: string): void =>
    void problems.push(...mistake.problems.map((one) => inCell(one, row.number, column, labels)));
  function read<Value>(
    column: UserColumn,
    parse: (text: string, title: string) => Value,
  ): Value | null | undefined {
    const index = header.columns[column];
    if (index === undefined) return undefined;
    try {
      const text = cells.cellText(row.cells[index]);
      return text === '' ? null : parse(text, header.row.cells[index] ?? '');
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      report(error, column);
      return undefined;
    }
  }
  const username = read('username', cells.restoreDigits);
  if (username === null) report(invalid('The username is missing.'), 'username');
  const disabled = read('disabled', (text, title) => {
    return cells.readSwitch(text, title) !== /able|active|用|正常/i.test(text);
  });
  const user = {
    number: row.number,
    displayName: read('displayName', String),
    email: read('email', (text) => text.replace(/^mailto:/i, '')),
    phone: read('phone', cells.readPhone),
    enabled: read('enabled', cells.readSwitch) ?? (disabled == null ? undefined : !disabled),
    roles: read('roles', (text) => cells.readList(text).map(cells.readRoleEntry)),
    groups: read('groups', cells.readList),
    password: read('password', String),
    passwordHash: read('passwordHash', String),
  };
  return username && problems.length === before ? { ...user, username } : undefined;
}

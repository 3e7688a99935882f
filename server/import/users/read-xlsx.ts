import { invalid } from '../../errors/mistake.js';
import { sizeBudget } from '../size-budget.js';
import { MAX_COLUMNS, MAX_ROWS, type Row, type Sheet } from './sheet.js';
import { damagedWorkbook, unzipWorkbook, walkXml } from './xlsx-parts.js';

/** What stands in a cell whose formula was never calculated. */
const UNCALCULATED = '#VALUE!';

/** The visible sheets of a workbook, with every cell as text. */
export function readXlsx(bytes: Uint8Array): Sheet[] {
  const parts = unzipWorkbook(bytes);
  const targets = new Map<string | undefined, string>();
  walkXml(parts.get('xl/_rels/workbook.xml.rels'), {
    open: (_name, { Id, Target = '' }) =>
      targets.set(Id, `xl/${Target.toLowerCase().replace(/^\/?xl\//, '')}`),
  });
  const strings = sharedStrings(parts.get('xl/sharedstrings.xml'));
  const widths = paddedWidths(parts.get('xl/styles.xml'));
  const sheets: Sheet[] = [];
  walkXml(parts.get('xl/workbook.xml'), {
    open: (tag, { name = '', state = 'visible', ...rest }) => {
      if (tag !== 'sheet' || state !== 'visible') return;
      const target = targets.get(Object.entries(rest).find(([key]) => /:id$/.test(key))?.[1]) ?? '';
      sheets.push({ name, rows: rowsOf(parts.get(target), strings, widths) });
      parts.delete(target);
    },
  });
  if (sheets.length === 0) throw damagedWorkbook();
  return sheets;
}

/** `rPh` holds a reading aid that is no part of the text. */
const isCellText = (path: readonly string[]): boolean =>
  path.at(-1) === 't' && path.at(-2) !== 'rPh';

const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_all, hex: string) => String.fromCharCode(parseInt(hex, 16)));

function sharedStrings(part: Buffer | undefined): string[] {
  const strings: string[] = [];
  let current = '';
  walkXml(part, {
    text: (text, path) => (current += isCellText(path) ? text : ''),
    close: (name) => {
      if (name !== 'si') return;
      strings.push(unescaped(current));
      current = '';
    },
  });
  return strings;
}

/** For each cell style, the width to which a format such as `0000000000` pads with zeros. */
function paddedWidths(part: Buffer | undefined): number[] {
  const formats = new Map<string | undefined, number>();
  const widths: number[] = [];
  walkXml(part, {
    open: (name, { numFmtId, formatCode = '' }, path) => {
      if (name === 'numFmt' && /^0{2,30}$/.test(formatCode))
        formats.set(numFmtId, formatCode.length);
      if (name === 'xf' && path.at(-2) === 'cellXfs') widths.push(formats.get(numFmtId) ?? 0);
    },
  });
  return widths;
}

function rowsOf(part: Buffer | undefined, strings: string[], widths: number[]): Row[] {
  const rows: Row[] = [];
  const spend = sizeBudget();
  let row = { number: 0, cells: [] as string[] };
  let cell = { column: -1, type: 'n', style: 0, text: '', isUncalculated: false };
  const textOfCell = ({ type, text, style, isUncalculated } = cell): string => {
    if (isUncalculated) return UNCALCULATED;
    if (text === '') return '';
    if (type === 's') return strings[Number(text)] ?? '';
    if (type === 'b') return String(text === '1');
    if (type !== 'n') return unescaped(text);
    const value = Number(text);
    // Spreadsheets keep 15 digits. The exponent marks a longer number as no longer exact.
    if (Math.abs(value) >= 1e15) return value.toExponential(5);
    return String(value).padStart(widths[style] ?? 0, '0');
  };
  walkXml(part, {
    open: (name, { r, t = 'n', s }) => {
      if (name === 'row') {
        row = { number: Number(r) || row.number + 1, cells: [] };
        cell.column = -1;
      } else if (name === 'c') {
        const column = r ? columnOf(r) : cell.column + 1;
        cell = { column, type: t, style: Number(s ?? 0), text: '', isUncalculated: false };
      } else if (name === 'f') cell.isUncalculated = true;
      else if (name === 'v' && cell.type === 'str') cell.isUncalculated = false;
    },
    text: (text, path) => {
      if (path.at(-1) !== 'v' && !isCellText(path)) return;
      cell.text += text;
      cell.isUncalculated = false;
    },
    close: (name) => {
      const text = name === 'c' ? textOfCell() : '';
      if (rows.length > MAX_ROWS || (text !== '' && cell.column >= MAX_COLUMNS)) {
        throw invalid(
          `The sheet is too large: the limit is ${MAX_ROWS} rows of ${MAX_COLUMNS} columns.`,
        );
      }
      spend(text.length);
      if (text.trim() !== '') row.cells[cell.column] = text;
      if (name === 'row' && row.cells.length > 0) rows.push(row);
    },
  });
  return rows;
}

const columnOf = (reference: string): number =>
  [...reference.replace(/[^A-Z]/g, '')].reduce(
    (sum, char) => sum * 26 + char.charCodeAt(0) - 64,
    0,
  ) - 1;

import { invalid } from '../../errors/mistake.js';
import { sizeBudget } from '../size-budget.js';
import { MAX_COLUMNS, MAX_ROWS, type Row, type Sheet } from './sheet.js';
import { type NumberFormat, numberFormats, numberText } from './xlsx-numbers.js';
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
  const formats = numberFormats(parts.get('xl/styles.xml'));
  const sheets: Sheet[] = [];
  walkXml(parts.get('xl/workbook.xml'), {
    open: (tag, { name = '', state = 'visible', ...rest }) => {
      if (tag !== 'sheet' || state !== 'visible') return;
      const target = targets.get(Object.entries(rest).find(([key]) => /:id$/.test(key))?.[1]) ?? '';
      sheets.push({ name, rows: rowsOf(parts.get(target), strings, formats) });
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

function rowsOf(part: Buffer | undefined, strings: string[], formats: NumberFormat[]): Row[] {
  const rows: { number: number; cells: string[] }[] = [];
  const merged: string[] = [];
  const spend = sizeBudget();
  let row = { number: 0, cells: [] as string[] };
  let cell = { column: -1, type: 'n', style: 0, text: '', isUncalculated: false };
  const textOfCell = ({ type, text, style, isUncalculated } = cell): string => {
    if (isUncalculated) return UNCALCULATED;
    if (text === '') return '';
    if (type === 's') return strings[Number(text)] ?? '';
    if (type === 'b') return String(text === '1');
    if (type !== 'n') return unescaped(text);
    return numberText(Number(text), formats[style]);
  };
  walkXml(part, {
    open: (name, { r, t = 'n', s, ref = '' }) => {
      if (name === 'row') {
        row = { number: Number(r) || row.number + 1, cells: [] };
        cell.column = -1;
      } else if (name === 'c') {
        const column = r ? columnOf(r) : cell.column + 1;
        cell = { column, type: t, style: Number(s ?? 0), text: '', isUncalculated: false };
      } else if (name === 'mergeCell') merged.push(ref);
      else if (name === 'f') cell.isUncalculated = true;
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

  // A cell merged down over several users, as a department often is, is stored in the first only.
  const places = new Map(rows.map(({ number }, place) => [number, place]));
  for (const range of merged) {
    const [, letters = '', top, bottom] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
    const [column, first] = [columnOf(letters), places.get(Number(top)) ?? -1];
    const text = rows[first]?.cells[column];
    for (let place = first + 1; text !== undefined; place++) {
      const below = rows[place];
      if (!below || below.number > Number(bottom)) break;
      spend(text.length);
      below.cells[column] = text;
    }
  }
  return rows;
}

const columnOf = (reference: string): number =>
  [...reference.replace(/[^A-Z]/g, '')].reduce(
    (sum, char) => sum * 26 + char.charCodeAt(0) - 64,
    0,
  ) - 1;

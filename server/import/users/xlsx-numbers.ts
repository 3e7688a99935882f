import { DATE_CELL } from './sheet.js';
import { walkXml } from './xlsx-parts.js';

/** A date, or the number of digits to which a format such as `0000-000-000` pads with zeros. */
export type NumberFormat = 'date' | number;

/** The built-in formats of dates and times, those of East Asian editions included. */
const DATE_FORMAT_ID = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
/** 31 December 9999. */
const LAST_DAY = 2_958_465;

/** The format of each cell style. */
export function numberFormats(styles: Buffer | undefined): NumberFormat[] {
  const custom = new Map<string, NumberFormat>();
  const formats: NumberFormat[] = [];
  walkXml(styles, {
    open: (name, { numFmtId = '', formatCode = '' }, path) => {
      if (name === 'numFmt' && path.at(-2) === 'numFmts')
        custom.set(numFmtId, formatOf(formatCode));
      if (name === 'xf' && path.at(-2) === 'cellXfs') {
        formats.push(custom.get(numFmtId) ?? (DATE_FORMAT_ID.test(numFmtId) ? 'date' : 0));
      }
    },
  });
  return formats;
}

function formatOf(code: string): NumberFormat {
  const signs = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_].|[-() ]/g, '');
  if (/^0{2,30}$/.test(signs)) return signs.length;
  return /[ymd]/i.test(signs) ? 'date' : 0;
}

export function numberText(value: number, format: NumberFormat = 0): string {
  // Spreadsheets keep 15 digits. The exponent marks a longer number as no longer exact.
  if (Math.abs(value) >= 1e15) return value.toExponential(5);
  if (format !== 'date') return String(value).padStart(format, '0');
  return value <= LAST_DAY ? DATE_CELL : String(value);
}

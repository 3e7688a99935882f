import { invalid } from '../../errors/mistake.js';
import { DATE_CELL } from './sheet.js';

/** Spreadsheets take a cell that starts so for a formula, unless an apostrophe comes first. */
const NEEDS_APOSTROPHE = /^\s*[=+\-@＝＋－＠]|^['\t\r]/;
const ON =
  /^(true|yes|y|1|on|enabled?|active|是|启用|啟用|啓用|正常|在职|在職|有效|✓|√|wahr|vrai)$/i;
const OFF = /^(false|no|n|0|off|disabled?|inactive|否|禁用|停用|离职|離職|无效|無效|falsch|faux)$/i;

/** Also marks the numbers that a spreadsheet would shorten. */
export const asTextCell = (text: string): string =>
  NEEDS_APOSTROPHE.test(text) || /^(0\d+|\d{12,})$/.test(text) ? `'${text}` : text;

/** A cell without the marks that kept it text, and without the spaces around it. */
export function cellText(cell = ''): string {
  const trimmed = cell.replace(/[\u200b\u202a-\u202e\ufeff]/g, '').trim();
  if (/^#(VALUE!|REF!|NAME\?|DIV\/0!|N\/A|NUM!|NULL!)$/.test(trimmed)) {
    throw invalid('The cell holds a formula without a result. Replace it with its value.');
  }
  if (trimmed === DATE_CELL) {
    throw invalid(
      'The spreadsheet has turned this into a date. Format it as text and type it again.',
    );
  }
  const rest = trimmed.slice(1);
  const isMarked = trimmed.startsWith("'") && (NEEDS_APOSTROPHE.test(rest) || /^\d+$/.test(rest));
  return isMarked ? rest : (/^="([^"]*)"$/.exec(trimmed)?.[1] ?? trimmed);
}

/** Undoes what a spreadsheet does to a long number, where no digit was lost. */
export function restoreDigits(text: string): string {
  const [, first, fraction = '', exponent] = /^(\d)(?:[.,](\d+))?E\+?(\d{1,2})$/i.exec(text) ?? [];
  if (first !== undefined && (text.includes('+') || fraction !== '')) {
    const digits = Number(exponent);
    if (fraction.length >= digits) return first + fraction.slice(0, digits);
    throw invalid(
      `"${text}" is a number that a spreadsheet has shortened, so its last digits are lost. ` +
        'Format the column as text, or import the .xlsx file itself.',
    );
  }
  return text;
}

export function readPhone(text: string): string {
  const digits = restoreDigits(text.normalize('NFKC')).replace(/^(\d{5,})[.,]0{1,2}$/, '$1');
  const isGrouped = /^\d{1,3}([,'’]\d{3})+(\.00?)?$/.test(digits);
  if (/^\d{1,2}([ .]\d{3}){3,}$/.test(digits)) return digits.replace(/\D/g, '');
  return isGrouped ? digits.replace(/\.0+$|\D/g, '') : digits;
}

export function readSwitch(text: string, header: string): boolean {
  if (/^[01]$/.test(text) && /stat|状态|狀態/i.test(header)) {
    throw invalid(
      `"${text}" is ambiguous: some systems write 0 for enabled, and others 1. ` +
        'Write "enabled" or "disabled", or name the column "enabled" if 1 means that.',
    );
  }
  if (ON.test(text) || OFF.test(text)) return ON.test(text);
  throw invalid(`"${text}" is neither yes nor no. Write "true" or "false".`);
}

/** A backslash keeps a separator inside a name. */
export function readList(text: string): string[] {
  const items = text.match(/(\\.?|[^\\,;|，；、\n])+/g) ?? [];
  return [
    ...new Set(items.flatMap((item) => item.trim().replace(/\\([\\,;|，；、])/g, '$1') || [])),
  ];
}

export const writeList = (items: readonly string[]): string =>
  items.map((item) => item.replace(/[\\,;|，；、]/g, '\\$&')).join(', ');

export interface RoleEntry {
  readonly role: string;
  /** Missing where the cell says nothing about time. */
  readonly period?: { readonly startsAt: number | null; readonly endsAt: number | null };
}

/** `auditor`, or `auditor[2026-01-01T00:00:00Z/2026-07-01T00:00:00Z]` with either end left open. */
export function readRoleEntry(text: string): RoleEntry {
  const [, role, start, end] = /^([^[]+)\[([^/]*)\/([^/]*)\]$/.exec(text) ?? [];
  if (role === undefined) return { role: text };
  return { role: role.trim(), period: { startsAt: readTime(start), endsAt: readTime(end) } };
}

export function writeRoleEntry({ role, period }: RoleEntry): string {
  const ends = [period?.startsAt, period?.endsAt].map((time) =>
    time == null ? '' : new Date(time).toISOString(),
  );
  return ends.some(Boolean) ? `${role}[${ends.join('/')}]` : role;
}

function readTime(text = ''): number | null {
  if (text === '') return null;
  const time = /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(text) ? Date.parse(text) : NaN;
  if (Number.isNaN(time)) throw invalid(`"${text}" is not a time like 2026-07-01T00:00:00Z.`);
  return time;
}

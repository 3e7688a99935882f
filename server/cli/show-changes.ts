import type { Json } from '../decision/records.js';
import type { Change } from '../writes/change.js';
import { numberText, say } from './terminal.js';

export type ShownChange = Omit<Change, 'applicationId'>;

export type ChangeCounts = Readonly<Record<'created' | 'updated' | 'deleted', number>>;

const LONGEST_VALUE = 200;

const MARKS = {
  CREATE: ['+', 'green'],
  UPDATE: ['~', 'yellow'],
  DELETE: ['-', 'red'],
} as const;

function valueText(value: Json | undefined): string {
  const text = JSON.stringify(value ?? null);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

/** Of a new thing: leaves out what is empty or usual, and what its name already says. */
function isNews(field: string, value: Json, key: string): boolean {
  if (field === 'enabled') return value === false;
  if (field === 'position' || value === key || value === key.slice(key.indexOf(':') + 1))
    return false;
  return !['null', 'false', '[]', '{}'].includes(JSON.stringify(value));
}

function showField(field: string, was: Json | undefined, is: Json): void {
  if (field === 'position') return say('    place among its siblings');
  if (!Array.isArray(was) || !Array.isArray(is)) {
    return say(`    ${field}: ${valueText(was)} → ${valueText(is)}`);
  }
  const textsOf = (list: Json[]): Set<string> => new Set(list.map((one) => JSON.stringify(one)));
  const [old, next] = [textsOf(was), textsOf(is)];
  say(`    ${field}:`);
  for (const item of old) if (!next.has(item)) say(`      - ${item}`, 'red');
  for (const item of next) if (!old.has(item)) say(`      + ${item}`, 'green');
}

function showChange({ action, kind, key, before, after }: ShownChange): void {
  const [mark, style] = MARKS[action];
  say(`${mark} ${kind} ${key}`, style);
  for (const [field, value] of Object.entries(after ?? {})) {
    if (before) showField(field, before[field], value);
    else if (isNews(field, value, key)) {
      say(`    ${field}: ${valueText(value)}`, 'dim');
    }
  }
}

const totalOf = ({ created, updated, deleted }: ChangeCounts): number =>
  created + updated + deleted;

export function showChanges(changes: readonly ShownChange[], counts: ChangeCounts): void {
  changes.forEach(showChange);
  const hidden = totalOf(counts) - changes.length;
  if (hidden > 0) say(`… and ${numberText(hidden)} more; --all shows them.`);
}

export function summaryOf(counts: ChangeCounts, isDryRun: boolean): string {
  if (totalOf(counts) === 0) return 'No changes.';
  const [created, updated, deleted] = [counts.created, counts.updated, counts.deleted].map(
    numberText,
  );
  return isDryRun
    ? `${created} to create, ${updated} to update, ${deleted} to delete. Nothing was changed.`
    : `${created} created, ${updated} updated, ${deleted} deleted.`;
}

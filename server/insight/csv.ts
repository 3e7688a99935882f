import { stringify } from 'csv-stringify/sync';
import { forEachPaced } from './paced.js';

/** A cell that a spreadsheet would run as a formula gets a leading apostrophe. */
export async function toCsv<T>(
  header: string[],
  items: Iterable<T>,
  rowOf: (item: T) => unknown[],
): Promise<string> {
  const parts = [stringify([header], { bom: true })];
  const rows: unknown[][] = [];
  const flush = (): number => parts.push(stringify(rows.splice(0), { escape_formulas: true }));
  await forEachPaced(items, (item) => {
    if (rows.push(rowOf(item)) === 200) flush();
  });
  flush();
  return parts.join('');
}

import { csvHeader, csvRows } from '../csv-text.js';
import { forEachPaced } from '../writes/pacer.js';

export async function toCsv<T>(
  header: string[],
  items: Iterable<T>,
  rowOf: (item: T) => unknown[],
): Promise<string> {
  const parts = [csvHeader(header)];
  const rows: unknown[][] = [];
  const flush = (): number => parts.push(csvRows(rows.splice(0)));
  await forEachPaced(items, (item) => {
    if (rows.push(rowOf(item)) === 200) flush();
  });
  flush();
  return parts.join('');
}

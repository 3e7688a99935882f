import { invalid } from '../../errors/mistake.js';
import { sizeBudget } from '../size-budget.js';
import { MAX_NODES, type RouteTable } from './route-table.js';

const MAX_FULL_PATH = 2000;
/** More than any page that could be stored, so that the main thread never sees a huge one. */
const MAX_FIELDS_LENGTH = 160 * 1024;

/** Refuses a table that would be far larger in memory than in its file. */
export function checkSize({
  pages,
  looseButtons,
}: Pick<RouteTable, 'pages' | 'looseButtons'>): void {
  const spend = sizeBudget();
  const lengths: number[] = [];
  for (const { parent, path, name, meta, extra } of pages) {
    const label = (name || path || '').slice(0, 60);
    if (JSON.stringify([meta, extra]).length > MAX_FIELDS_LENGTH) {
      throw invalid(
        `The page "${label}" is too large: its meta and its other fields may each have 64 KB.`,
      );
    }
    const base = parent === null || path?.startsWith('/') ? 0 : (lengths[parent] ?? 0);
    const length = base + (path?.length ?? 0);
    if (length > MAX_FULL_PATH) {
      throw invalid(`The full path of "${label}" has more than ${MAX_FULL_PATH} characters.`);
    }
    lengths.push(length);
    spend(length);
  }
  const buttons = [
    ...pages.map((page) => page.buttons),
    ...looseButtons.map(([, list]) => list),
  ].flat();
  if (pages.length + buttons.length > MAX_NODES) {
    throw invalid(`The file is too large: the limit is ${MAX_NODES} pages and buttons.`);
  }
  for (const button of buttons) spend(JSON.stringify(button).length);
}

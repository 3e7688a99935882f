import type { Json } from '../../decision/records.js';
import { invalid } from '../../errors/mistake.js';
import { isObject, without } from '../plain-data.js';
import type { Warn } from '../warnings.js';
import type { FieldNames } from './field-names.js';
import { linkRows } from './link-rows.js';
import { childrenKeys, labelOf } from './route-shape.js';
import { MAX_NODES, MAX_PAGE_DEPTH, type RouteNode } from './route-table.js';

/** One tree from nested routes, flat rows with parent ids, or a mixture. */
export function buildTree(routes: Json[], names: FieldNames, warn: Warn): RouteNode[] {
  let count = 0;
  function toNodes(value: Json | undefined, where: () => string): RouteNode[] {
    if (Array.isArray(value)) return value.flatMap((item) => toNodes(item, where));
    if (value == null) return [];
    if (!isObject(value)) {
      warn(`${JSON.stringify(value).slice(0, 80)} ${where()} is not a route and was left out.`);
      return [];
    }
    if (++count > MAX_NODES) {
      throw invalid(`The file is too large: the limit is ${MAX_NODES} pages and buttons.`);
    }
    const keys = childrenKeys(value, names);
    const under = (): string => `under ${labelOf(value, names)}`;
    return [
      {
        fields: keys.length > 0 ? without(value, keys) : value,
        children: keys.flatMap((key) => toNodes(value[key], under)),
      },
    ];
  }
  const roots = linkRows(
    toNodes(routes, () => 'at the top level'),
    names,
    warn,
  );
  checkDepth(roots, names);
  return roots;
}

function checkDepth(roots: RouteNode[], names: FieldNames): void {
  let level = roots;
  for (let depth = 1; level[0]; depth++) {
    // The last level may be buttons.
    if (depth > MAX_PAGE_DEPTH + 1) {
      throw invalid(
        `Pages are nested too deeply at ${labelOf(level[0].fields, names)}: the limit is ${MAX_PAGE_DEPTH} levels.`,
      );
    }
    level = level.flatMap((node) => node.children);
  }
}

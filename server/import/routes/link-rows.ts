import { invalid, Mistake } from '../../errors/mistake.js';
import { groupBy, textOf } from '../plain-data.js';
import { someOf, type Warn } from '../warnings.js';
import { everyNode } from './every-node.js';
import type { Family, FieldNames } from './field-names.js';
import { labelOf } from './route-shape.js';
import type { RouteNode } from './route-table.js';

const NO_PARENT = /^(0|-1|null|none|root|#|0[0-]{31,35})$/i;
const MAX_PROBLEMS = 50;

/** Hangs each row that names a parent under that parent. */
export function linkRows(rows: RouteNode[], names: FieldNames, warn: Warn): RouteNode[] {
  const nodes = everyNode(rows);
  const isFlat = nodes.length === rows.length;
  const keys = [...new Set(nodes.flatMap((node) => Object.keys(node.fields)))];
  const [parentKey] = ranked(keys, 'parentId', names).filter((key) =>
    nodes.some((node) => textOf(node.fields[key]) !== null),
  );
  const parentIdOf = (row: RouteNode): string | null =>
    parentKey === undefined ? null : textOf(row.fields[parentKey]);
  const idKey = chooseIdKey(nodes, keys, rows.map(parentIdOf), names);
  const idOf = (node: RouteNode): string | null =>
    idKey === undefined ? null : textOf(node.fields[idKey]);
  const label = (node: RouteNode): string =>
    labelOf(node.fields, names) + (idOf(node) === null ? '' : ` (${idKey} ${idOf(node)})`);

  const byId = groupBy(nodes, idOf);
  byId.delete(null);
  const hasParentField = keys.some((key) => names.rank(key, 'parentId') !== undefined);
  const isLinked = rows.some((row) => byId.has(parentIdOf(row)));
  const duplicates = [...byId]
    .filter(([, same]) => same.length > 1)
    .map(([id, same]) => {
      const owners = someOf(same.map((node) => labelOf(node.fields, names)));
      return `Duplicate ${idKey} ${id}: ${owners} share it.`;
    });
  if (isLinked || (isFlat && hasParentField)) refuse(duplicates);
  else duplicates.forEach(warn);

  const parents = new Map<RouteNode, RouteNode>();
  const orphans: RouteNode[] = [];
  for (const row of rows) {
    const parentId = parentIdOf(row);
    if (parentId === null) continue;
    const parent = byId.get(parentId)?.[0];
    if (NO_PARENT.test(parentId) && (!parent || parent === row)) continue;
    if (parent) parents.set(row, parent);
    else orphans.push(row);
  }
  const roots = rows.filter((row) => !parents.has(row));
  const orphanNotes = orphans.map(
    (row) => `${label(row)} is an orphan: its parent ${parentIdOf(row)} is not in the file.`,
  );
  // One branch of a larger table: all of its top rows name the same absent parent.
  const isBranch = orphans.length === roots.length && new Set(orphans.map(parentIdOf)).size === 1;
  if (isFlat && !isBranch) refuse(orphanNotes);
  for (const note of orphanNotes) warn(`${note} It was put at the top level.`);

  for (const [row, parent] of parents) parent.children.push(row);
  const reached = new Set(everyNode(roots));
  const lost = rows.find((row) => !reached.has(row));
  if (lost)
    throw invalid(`Parents form a cycle: ${cycleAbove(lost, nodes).map(label).join(' → ')}.`);
  if (isFlat && hasParentField) sortSiblings(roots, nodes, ranked(keys, 'order', names)[0]);
  return roots;
}

const ranked = (keys: string[], family: Family, names: FieldNames): string[] =>
  names.keys(Object.fromEntries(keys.map((key) => [key, null])), family);

/** The field that the parent references point at, which may also be a code, a name or a path. */
function chooseIdKey(
  nodes: RouteNode[],
  keys: string[],
  parentIds: (string | null)[],
  names: FieldNames,
): string | undefined {
  if (names.mapping.id) return names.mapping.id;
  const ids = ranked(keys, 'id', names);
  const references = new Set(parentIds.filter((id) => id !== null && !NO_PARENT.test(id)));
  if (references.size === 0) return ids[0];
  const others = keys.filter(
    (key) => /(id|key|code|name|path|no)$/i.test(key) && names.rank(key, 'parentId') === undefined,
  );
  const isReferredTo = (key: string): boolean =>
    nodes.some((node) => references.has(textOf(node.fields[key])));
  return [...ids, ...others.slice(0, 20)].find(isReferredTo) ?? ids[0];
}

function refuse(messages: readonly string[]): void {
  const problems = messages.slice(0, MAX_PROBLEMS).flatMap((one) => invalid(one).problems);
  if (problems.length > 0) throw new Mistake(problems);
}

function cycleAbove(start: RouteNode, nodes: RouteNode[]): RouteNode[] {
  const parents = new Map(nodes.flatMap((node) => node.children.map((one) => [one, node])));
  const trail = new Set<RouteNode>();
  let node = start;
  for (; !trail.has(node); node = parents.get(node) ?? node) trail.add(node);
  const cycle = [...trail];
  return [...cycle.slice(cycle.indexOf(node)).slice(0, MAX_PROBLEMS), node];
}

/** The order of a table's rows means nothing when it has a column for that. */
function sortSiblings(roots: RouteNode[], nodes: RouteNode[], orderKey: string | undefined): void {
  if (orderKey === undefined) return;
  const orderOf = (node: RouteNode): number => {
    const order = Number(textOf(node.fields[orderKey]) ?? NaN);
    return Number.isFinite(order) ? order : Number.MAX_SAFE_INTEGER;
  };
  for (const siblings of [roots, ...nodes.map((node) => node.children)]) {
    siblings.sort((a, b) => orderOf(a) - orderOf(b));
  }
}

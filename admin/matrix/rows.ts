/** A row of a matrix as its screen describes it. */
export interface RowNode<Item> {
  id: string;
  /** What the row is called, to a screen reader too. */
  name: string;
  /** More text for the filter to find. */
  keywords?: string;
  /** Whether the row stands for something that can be granted. Otherwise it only sums up its children. */
  grantable: boolean;
  /** Whether its grant can ask for a second factor. */
  hasSignIn?: boolean;
  item: Item;
  children?: readonly RowNode<Item>[];
}

/** A row in reading order. Its subtree is the rows from `index` up to, but without, `end`. */
export interface Row<Item = unknown> extends Omit<RowNode<Item>, 'children'> {
  index: number;
  end: number;
  depth: number;
  parent: Row<Item> | undefined;
}

export const hasChildren = (row: Row): boolean => row.end > row.index + 1;

export function flattenRows<Item>(roots: readonly RowNode<Item>[]): Row<Item>[] {
  const rows: Row<Item>[] = [];
  function visit({ children = [], ...node }: RowNode<Item>, parent?: Row<Item>): void {
    const depth = parent ? parent.depth + 1 : 0;
    const row = { ...node, index: rows.length, end: 0, depth, parent };
    rows.push(row);
    for (const child of children) visit(child, row);
    row.end = rows.length;
  }
  for (const root of roots) visit(root);
  return rows;
}

/** The rows that match, with everything under them and the rows that lead to them. */
export function filterRows<Item>(
  rows: readonly Row<Item>[],
  search: string,
  only?: (row: Row) => boolean,
): readonly Row<Item>[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0 && !only) return rows;
  const kept = new Set<Row<Item>>();
  let matchedUntil = 0;
  for (const row of rows) {
    const text = `${row.name} ${row.keywords ?? ''}`.toLowerCase();
    if (words.every((word) => text.includes(word))) matchedUntil = Math.max(matchedUntil, row.end);
    if (row.index >= matchedUntil || (only && !only(row))) continue;
    for (let next: typeof row.parent = row; next && !kept.has(next); next = next.parent)
      kept.add(next);
  }
  return rows.filter((row) => kept.has(row));
}

export function unfoldedRows<Item>(
  rows: readonly Row<Item>[],
  folded: ReadonlySet<string>,
): Row<Item>[] {
  let hiddenUntil = 0;
  return rows.filter((row) => {
    if (row.index < hiddenUntil) return false;
    if (folded.has(row.id)) hiddenUntil = row.end;
    return true;
  });
}

/** Those of `rows` that are `root` or lie under it. */
export function subtreeOf<Item>(rows: readonly Row<Item>[], root: Row): Row<Item>[] {
  return rows.filter(({ index }) => index >= root.index && index < root.end);
}

export function grouped<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

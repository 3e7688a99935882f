/** A grant, as the sign-in that it asks for. */
export type Grant = 'ANY' | 'MFA';
export type Grants = ReadonlyMap<string, Grant>;

/** A permission or a role, as the server last gave it. */
export interface Column {
  id: string;
  code: string;
  name: string;
  version: number;
  locked?: boolean;
  /** Shown under the name, in place of the code. */
  note?: string;
  /** By row id. */
  grants: Grants;
}

/** Only the cells that were touched, by column id and row id. Null takes a grant away. */
export type Edits = ReadonlyMap<string, ReadonlyMap<string, Grant | null>>;

export interface CellEdit {
  column: Column;
  row: string;
  grant: Grant | null;
}

export const NO_EDITS: Edits = new Map();

export function withEdits(edits: Edits, cells: readonly CellEdit[]): Edits {
  const touched = new Map<string, Map<string, Grant | null>>();
  for (const { column, row, grant } of cells) {
    const own = touched.get(column.id) ?? new Map(edits.get(column.id));
    touched.set(column.id, own);
    if (grant === (column.grants.get(row) ?? null)) own.delete(row);
    else own.set(row, grant);
  }
  return new Map([...edits, ...touched]);
}

export function editedGrants(column: Column, edits: Edits): Grants {
  const own = edits.get(column.id);
  if (!own?.size) return column.grants;
  const grants = new Map(column.grants);
  for (const [row, grant] of own) {
    if (grant) grants.set(row, grant);
    else grants.delete(row);
  }
  return grants;
}

/**
 * What a save sends. It is read from the edits and never from the screen, so a row that a filter
 * hides keeps its grant. Edits that someone else has since made, or made pointless, are left out.
 */
export function changedCells(
  columns: readonly Column[],
  edits: Edits,
  rowIds: ReadonlySet<string>,
): CellEdit[] {
  return columns.flatMap((column) =>
    [...(edits.get(column.id) ?? [])]
      .filter(([row, grant]) => rowIds.has(row) && grant !== (column.grants.get(row) ?? null))
      .map(([row, grant]) => ({ column, row, grant })),
  );
}

export function versionsOf(cells: readonly CellEdit[]): { code: string; version: number }[] {
  const columns = new Set(cells.map(({ column }) => column));
  return [...columns].map(({ code, version }) => ({ code, version }));
}

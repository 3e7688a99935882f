import {
  editedGrants,
  type CellEdit,
  type Column,
  type Edits,
  type Grant,
  type Grants,
} from './edits';
import type { Row } from './rows';

/** By row id, the names of what brings a row that is not granted outright: buttons, or included roles. */
export type Sources = ReadonlyMap<string, readonly string[]>;
export type Implication = (column: Column, grantsOf: (column: Column) => Grants) => Sources;

export type Mark = 'none' | 'some' | 'granted' | 'implied';

export interface Cell {
  /** Undefined where there is nothing to grant. */
  mark: Mark | undefined;
  grant?: Grant;
  sources?: readonly string[];
  edited?: boolean;
}

interface Tally {
  sources: Sources;
  /** How many of the rows before each index are granted or implied. */
  heldBefore: Uint32Array;
  grantedBefore: Uint32Array;
}

function runningCount(rows: readonly Row[], counts: (row: Row) => boolean): Uint32Array {
  const before = new Uint32Array(rows.length + 1);
  let count = 0;
  for (const row of rows) before[row.index + 1] = counts(row) ? ++count : count;
  return before;
}

export type Span = Pick<Row, 'index' | 'end'>;
const within = (before: Uint32Array, { index, end }: Span) =>
  (before[end] ?? 0) - (before[index] ?? 0);

/** A matrix with its edits laid over it. A column is worked out when it is first looked at. */
export class Sheet {
  private readonly grants = new Map<Column, Grants>();
  private readonly tallies = new Map<Column, Tally>();
  private readonly grantableBefore: Uint32Array;

  constructor(
    private readonly rows: readonly Row[],
    private readonly edits: Edits,
    private readonly imply: Implication,
  ) {
    this.grantableBefore = runningCount(rows, (row) => row.grantable);
  }

  readonly grantsOf = (column: Column): Grants => {
    const grants = this.grants.get(column) ?? editedGrants(column, this.edits);
    this.grants.set(column, grants);
    return grants;
  };

  cell(column: Column, row: Row): Cell {
    if (!row.grantable) return { mark: this.summary(column, row) };
    const grant = this.grantsOf(column).get(row.id);
    const sources = this.tally(column).sources.get(row.id);
    const mark = grant ? 'granted' : sources ? 'implied' : 'none';
    return { mark, grant, sources, edited: grant !== column.grants.get(row.id) };
  }

  /** The mark of a parent. It is only ever derived from the rows under it, and never stored. */
  summary(column: Column, span: Span): Mark | undefined {
    const grantable = within(this.grantableBefore, span);
    if (grantable === 0) return undefined;
    const { heldBefore, grantedBefore } = this.tally(column);
    const held = within(heldBefore, span);
    if (held < grantable) return held === 0 ? 'none' : 'some';
    return within(grantedBefore, span) === 0 ? 'implied' : 'granted';
  }

  /** Grants the whole block, or clears it if it is full already. */
  toggle(columns: readonly Column[], rows: readonly Row[]): CellEdit[] {
    const isFull = (column: Column) =>
      rows.every((row) => !row.grantable || this.cell(column, row).mark !== 'none');
    const open = columns.filter((column) => !column.locked);
    const clearing = open.every(isFull) ? this.set(open, rows, false) : [];
    return clearing.length > 0 ? clearing : this.set(open, rows, true);
  }

  /** A grant that is there already keeps its sign-in. */
  set(columns: readonly Column[], rows: readonly Row[], granted: boolean): CellEdit[] {
    return columns.flatMap((column) => {
      const grants = this.grantsOf(column);
      return rows
        .filter((row) => !column.locked && row.grantable && grants.has(row.id) !== granted)
        .map(({ id }) => ({
          column,
          row: id,
          grant: granted ? (column.grants.get(id) ?? 'ANY') : null,
        }));
    });
  }

  /**
   * A click on one cell, given its row's subtree. A parent stands for all of it. A page is granted
   * alone, but takes its buttons with it when cleared, as they would bring it back.
   */
  press(column: Column, row: Row, subtree: readonly Row[]): CellEdit[] {
    if (!row.grantable) return this.toggle([column], subtree);
    const granted = this.grantsOf(column).has(row.id);
    return this.set([column], granted ? subtree : [row], !granted);
  }

  toggleSignIn(column: Column, row: Row): CellEdit[] {
    const { mark, grant } = this.cell(column, row);
    if (column.locked || !row.hasSignIn || !row.grantable || mark === 'none') return [];
    return [{ column, row: row.id, grant: grant === 'MFA' ? 'ANY' : 'MFA' }];
  }

  private tally(column: Column): Tally {
    const known = this.tallies.get(column);
    if (known) return known;
    const grants = this.grantsOf(column);
    const sources = this.imply(column, this.grantsOf);
    const isHeld = ({ id, grantable }: Row) => grantable && (grants.has(id) || sources.has(id));
    const tally = {
      sources,
      heldBefore: runningCount(this.rows, isHeld),
      grantedBefore: runningCount(this.rows, (row) => row.grantable && grants.has(row.id)),
    };
    this.tallies.set(column, tally);
    return tally;
  }
}

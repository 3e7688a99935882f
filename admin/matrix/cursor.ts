export interface Position {
  row: number;
  column: number;
}

const PAGE = 10;

/** Where a key takes the cursor, which the grid then keeps within its bounds. */
export function movedCursor(
  { row, column }: Position,
  key: string,
  toCorner: boolean,
): Position | undefined {
  const moves: Record<string, Position> = {
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    ArrowLeft: { row, column: column - 1 },
    ArrowRight: { row, column: column + 1 },
    PageUp: { row: row - PAGE, column },
    PageDown: { row: row + PAGE, column },
    Home: { row: toCorner ? 0 : row, column: 0 },
    End: { row: toCorner ? Infinity : row, column: Infinity },
  };
  return moves[key];
}

export function clampCursor(
  { row, column }: Position,
  rowCount: number,
  columnCount: number,
): Position {
  const clamp = (index: number, count: number) => Math.max(0, Math.min(index, count - 1));
  return { row: clamp(row, rowCount), column: clamp(column, columnCount) };
}

import { Button } from '@mantine/core';
import { useId, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { ActionMenu, type Action } from '@/parts/action-menu';
import { GrantCell, RowHeader, Toggle } from './cells';
import { clampCursor, movedCursor } from './cursor';
import type { Column } from './edits';
import classes from './matrix.module.css';
import { useText } from './messages';
import { hasChildren, subtreeOf, unfoldedRows, type Row } from './rows';
import type { Span } from './sheet';
import type { Matrix } from './use-matrix';
import { COLUMN_WIDTH, HEAD_HEIGHT, ROW_HEIGHT, useViewport } from './use-viewport';

export interface GridProps<Item> {
  label: string;
  matrix: Matrix;
  /** The rows and columns that pass the filters. No selection reaches beyond them. */
  rows: readonly Row<Item>[];
  columns: readonly Column[];
  /** The rows that a column's header sums up, filtered out or not. */
  span: Span;
  renderRow: (row: Row<Item>) => ReactNode;
  columnActions?: (column: Column) => (Action | false)[];
}

export function Grid<Item>({
  label,
  matrix,
  rows,
  columns,
  span,
  renderRow,
  columnActions,
}: GridProps<Item>) {
  const text = useText();
  const cursorId = useId();
  const { sheet, edit } = matrix;
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const shown = useMemo(() => unfoldedRows(rows, folded), [rows, folded]);
  const [wanted, setCursor] = useState({ row: 0, column: 0 });
  const cursor = clampCursor(wanted, shown.length, columns.length);
  const viewport = useViewport(shown.length, columns.length, cursor);
  const inSight = viewport.columns.flatMap(({ index, start }) => {
    const column = columns[index];
    return column ? [{ column, index, style: { left: start, width: COLUMN_WIDTH } }] : [];
  });

  const canSelectRows = columns.filter((column) => !column.locked).length > 1;

  const selectRow = (row: Row) =>
    edit(sheet.toggle(columns, row.grantable ? [row] : subtreeOf(rows, row)));
  const selectColumn = (column: Column) => edit(sheet.toggle([column], rows));
  function press(column: Column, row: Row, wholeSubtree: boolean) {
    const subtree = subtreeOf(rows, row);
    edit(wholeSubtree ? sheet.toggle([column], subtree) : sheet.press(column, row, subtree));
  }
  function fold(row: Row) {
    const next = new Set(folded);
    if (!next.delete(row.id) && hasChildren(row)) next.add(row.id);
    setFolded(next);
  }

  function onKeyDown(event: KeyboardEvent) {
    const row = shown[cursor.row];
    const column = columns[cursor.column];
    if (event.target !== event.currentTarget || !row || !column || event.altKey) return;
    const control = event.ctrlKey || event.metaKey;
    const commands: Record<string, () => void> = control
      ? { z: matrix.undo }
      : {
          ' ': () => press(column, row, event.shiftKey),
          r: () => selectRow(row),
          c: () => selectColumn(column),
          m: () => edit(sheet.toggleSignIn(column, row)),
          enter: () => fold(row),
        };
    const command = commands[event.key.toLowerCase()];
    const moved = movedCursor(cursor, event.key, control);
    if (!command && !moved) return;
    event.preventDefault();
    command?.();
    const next = clampCursor(moved ?? cursor, shown.length, columns.length);
    setCursor(next);
    viewport.reveal(next);
  }

  return (
    <div
      ref={viewport.ref}
      role="treegrid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={shown.length + 1}
      aria-colcount={columns.length + 1}
      aria-activedescendant={viewport.rows.length > 0 && inSight.length > 0 ? cursorId : undefined}
      className={classes.scroller}
      onKeyDown={onKeyDown}
    >
      <div
        role="rowgroup"
        style={{ position: 'relative', width: viewport.width, height: viewport.height }}
      >
        <div role="row" aria-rowindex={1} className={classes.head} style={{ height: HEAD_HEIGHT }}>
          <div
            role="columnheader"
            aria-colindex={1}
            className={classes.label}
            style={{ width: viewport.labelWidth }}
          >
            <Button
              variant="subtle"
              size="compact-xs"
              m={6}
              mt="auto"
              onClick={() =>
                setFolded(
                  new Set(folded.size > 0 ? [] : rows.filter(hasChildren).map(({ id }) => id)),
                )
              }
            >
              {folded.size > 0 ? text.unfoldAll : text.foldAll}
            </Button>
          </div>
          {inSight.map(({ column, index, style }) => (
            <div
              key={column.id}
              role="columnheader"
              aria-colindex={index + 2}
              className={classes.cell}
              style={style}
            >
              <div className={classes.heading} title={`${column.name} (${column.code})`}>
                <b>{column.name}</b>
                <span className={classes.code}>
                  {column.note ?? (column.code !== column.name && column.code)}
                </span>
              </div>
              <div style={{ height: 30 }}>
                <Toggle
                  mark={sheet.summary(column, span) ?? 'none'}
                  label={text.wholeColumn(column.name)}
                  locked={column.locked}
                  onPress={() => selectColumn(column)}
                />
              </div>
              <div className={classes.menu}>
                <ActionMenu name={column.name} actions={columnActions?.(column) ?? []} />
              </div>
            </div>
          ))}
        </div>
        {viewport.rows.map(({ index: rowIndex, start }) => {
          const row = shown[rowIndex];
          if (!row) return null;
          return (
            <div
              key={row.id}
              role="row"
              aria-rowindex={rowIndex + 2}
              aria-level={row.depth + 1}
              aria-expanded={hasChildren(row) ? !folded.has(row.id) : undefined}
              data-parent={(!row.grantable && hasChildren(row)) || undefined}
              className={classes.row}
              style={{ top: start, height: ROW_HEIGHT }}
            >
              <RowHeader
                row={row}
                width={viewport.labelWidth}
                folded={folded.has(row.id)}
                onFold={() => fold(row)}
                onSelect={
                  canSelectRows && (row.grantable || hasChildren(row))
                    ? () => selectRow(row)
                    : undefined
                }
              >
                {renderRow(row)}
              </RowHeader>
              {inSight.map(({ column, index, style }) => {
                const cell = sheet.cell(column, row);
                const active = rowIndex === cursor.row && index === cursor.column;
                return (
                  <div
                    key={column.id}
                    id={active ? cursorId : undefined}
                    role="gridcell"
                    aria-colindex={index + 2}
                    data-active={active || undefined}
                    data-edited={cell.edited || undefined}
                    className={classes.cell}
                    style={style}
                    onClick={() => setCursor({ row: rowIndex, column: index })}
                  >
                    <GrantCell
                      cell={cell}
                      row={row}
                      column={column}
                      onPress={({ shiftKey }) => press(column, row, shiftKey)}
                      onSignIn={() => edit(sheet.toggleSignIn(column, row))}
                    />
                  </div>
                );
              })}
            </div>
          );
        })}
      </div>
    </div>
  );
}

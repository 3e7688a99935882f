import { Button } from '@mantine/core';
import { useCallbackRef } from '@mantine/hooks';
import { useId, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Action } from '@/parts/action-menu';
import { GrantCell, type Slot } from './cells';
import { commandOf, type Run } from './commands';
import { clampCursor, movedCursor } from './cursor';
import type { Column } from './edits';
import { ColumnHeader, RowHeader } from './headers';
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
  columnActions: (column: Column) => (Action | false)[];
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
  const slots = viewport.columns.flatMap(({ index }, at, all): Slot[] => {
    const column = columns[index];
    const gap = (index - (all[at - 1]?.index ?? -1) - 1) * COLUMN_WIDTH;
    return column ? [{ column, index, gap }] : [];
  });
  const selectable = columns.filter((column) => !column.locked).length > 1;

  function fold(row: Row) {
    const next = new Set(folded);
    if (!next.delete(row.id) && hasChildren(row)) next.add(row.id);
    setFolded(next);
  }

  const run = useCallbackRef<Run>((command, { row, column }) => {
    if (command === 'column' && column) edit(sheet.toggle([column], rows));
    if (!row) return;
    const subtree = subtreeOf(rows, row);
    if (command === 'fold') fold(row);
    if (command === 'row') edit(sheet.toggle(columns, row.grantable ? [row] : subtree));
    if (!column) return;
    if (command === 'press') edit(sheet.press(column, row, subtree));
    if (command === 'subtree') edit(sheet.toggle([column], subtree));
    if (command === 'signIn') edit(sheet.toggleSignIn(column, row));
    if (command === 'point')
      setCursor({ row: shown.findIndex((one) => one === row), column: columns.indexOf(column) });
  });

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget || event.altKey) return;
    const control = event.ctrlKey || event.metaKey;
    const command = control ? undefined : commandOf(event.key, event.shiftKey);
    const moved = movedCursor(cursor, event.key, control);
    if (command) run(command, { row: shown[cursor.row], column: columns[cursor.column] });
    else if (control && event.key === 'z') matrix.undo();
    else if (!moved) return;
    event.preventDefault();
    const next = clampCursor(moved ?? cursor, shown.length, columns.length);
    setCursor(next);
    viewport.reveal(next);
  }

  const corner = useMemo(() => {
    const parents = () => rows.filter(hasChildren).map(({ id }) => id);
    return (
      <Button
        variant="subtle"
        size="compact-xs"
        m={6}
        mt="auto"
        onClick={() => setFolded(new Set(folded.size > 0 ? [] : parents()))}
      >
        {folded.size > 0 ? text.unfoldAll : text.foldAll}
      </Button>
    );
  }, [rows, folded, text]);

  return (
    <div
      ref={viewport.ref}
      role="treegrid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={shown.length + 1}
      aria-colcount={columns.length + 1}
      aria-activedescendant={viewport.rows.length > 0 && slots.length > 0 ? cursorId : undefined}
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
            {corner}
          </div>
          {slots.map((slot) => (
            <ColumnHeader
              key={slot.column.id}
              {...slot}
              mark={sheet.summary(slot.column, span) ?? 'none'}
              actionsOf={columnActions}
              run={run}
            />
          ))}
        </div>
        {viewport.rows.map(({ index, start }) => {
          const row = shown[index];
          if (!row) return null;
          return (
            <div
              key={row.id}
              role="row"
              aria-rowindex={index + 2}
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
                selectable={selectable}
                render={renderRow}
                run={run}
              />
              {slots.map((slot) => (
                <GrantCell
                  key={slot.column.id}
                  {...slot}
                  {...sheet.cell(slot.column, row)}
                  id={index === cursor.row && slot.index === cursor.column ? cursorId : undefined}
                  row={row}
                  run={run}
                />
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}

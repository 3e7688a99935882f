import { IconChevronDown, IconChevronRight, IconListCheck } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import { ActionMenu, type Action } from '@/parts/action-menu';
import { Toggle, type Slot } from './cells';
import type { Run } from './commands';
import type { Column } from './edits';
import classes from './matrix.module.css';
import { useText } from './messages';
import { hasChildren, type Row } from './rows';
import type { Mark } from './sheet';
import { COLUMN_WIDTH } from './use-viewport';

interface ColumnProps extends Slot {
  mark: Mark;
  actionsOf: (column: Column) => (Action | false)[];
  run: Run;
}

export const ColumnHeader = memo(function ColumnHeader({
  column,
  index,
  gap,
  mark,
  actionsOf,
  run,
}: ColumnProps) {
  const text = useText();
  const { name, code, note, locked } = column;
  return (
    <div
      role="columnheader"
      aria-colindex={index + 2}
      style={{ width: COLUMN_WIDTH, marginLeft: gap }}
      className={classes.column}
    >
      <div className={classes.heading} title={`${name} (${code})`}>
        <b>{name}</b>
        <span className={classes.code}>{note ?? (code !== name && code)}</span>
      </div>
      <Toggle
        mark={mark}
        label={text.wholeColumn(name)}
        locked={locked}
        onPress={() => run('column', { column })}
      />
      <div className={classes.menu}>
        <ActionMenu name={name} actions={actionsOf(column)} />
      </div>
    </div>
  );
});

interface RowProps<Item> {
  row: Row<Item>;
  width: number;
  folded: boolean;
  selectable: boolean;
  render: (row: Row<Item>) => ReactNode;
  run: Run;
}

function RowHeading<Item>({ row, width, folded, selectable, render, run }: RowProps<Item>) {
  const text = useText();
  const Chevron = folded ? IconChevronRight : IconChevronDown;
  const paddingLeft = Math.min(row.depth, 8) * 16 + (hasChildren(row) ? 6 : 36);
  return (
    <div
      role="rowheader"
      aria-colindex={1}
      className={classes.label}
      style={{ width, paddingLeft }}
    >
      {hasChildren(row) && (
        <button
          type="button"
          tabIndex={-1}
          className={classes.icon}
          aria-label={(folded ? text.unfold : text.fold)(row.name)}
          onClick={() => run('fold', { row })}
        >
          <Chevron size={15} />
        </button>
      )}
      {render(row)}
      {selectable && (row.grantable || hasChildren(row)) && (
        <button
          type="button"
          tabIndex={-1}
          className={`${classes.icon} ${classes.wholeRow}`}
          aria-label={text.wholeRow(row.name)}
          title={text.toggleRow}
          onClick={() => run('row', { row })}
        >
          <IconListCheck size={16} />
        </button>
      )}
    </div>
  );
}

// `memo` forgets a component's type parameter.
export const RowHeader = memo(RowHeading) as typeof RowHeading;

interface TextProps {
  name: string;
  title?: string;
  detail?: string | null;
  mono?: boolean;
}

/** The words of a row header. They are cut short where they do not fit, the detail first. */
export function RowText({ name, title = name, detail, mono }: TextProps) {
  return (
    <>
      <span className={mono ? `${classes.text} mono` : classes.text} title={title}>
        {name}
      </span>
      {detail && detail !== name && (
        <span className={classes.detail} title={detail}>
          {detail}
        </span>
      )}
    </>
  );
}

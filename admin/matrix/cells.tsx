import {
  IconChevronDown,
  IconChevronRight,
  IconListCheck,
  IconShield,
  IconShieldLockFilled,
} from '@tabler/icons-react';
import type { MouseEvent, ReactNode } from 'react';
import type { Column } from './edits';
import classes from './matrix.module.css';
import { useText } from './messages';
import { hasChildren, type Row } from './rows';
import type { Cell, Mark } from './sheet';

export function Tick({ mark }: { mark: Mark }) {
  return <span className={classes.tick} data-mark={mark} />;
}

const CHECKED = { none: false, some: 'mixed', granted: true, implied: true } as const;

interface ToggleProps {
  mark: Mark;
  label: string;
  note?: string;
  locked?: boolean;
  onPress: (event: MouseEvent) => void;
}

/** It takes no focus of its own: the grid has it, and moves a cursor over its cells. */
export function Toggle({ mark, label, note, locked, onPress }: ToggleProps) {
  return (
    <div
      role="checkbox"
      aria-checked={CHECKED[mark]}
      aria-label={label}
      aria-disabled={locked}
      title={note}
      className={classes.toggle}
      onClick={onPress}
    >
      <Tick mark={mark} />
      {note && <span className={classes.source}>{note}</span>}
    </div>
  );
}

interface CellProps {
  cell: Cell;
  row: Row;
  column: Column;
  onPress: (event: MouseEvent) => void;
  onSignIn: () => void;
}

export function GrantCell({
  cell: { mark, grant, sources },
  row,
  column,
  onPress,
  onSignIn,
}: CellProps) {
  const text = useText();
  if (!mark) return null;
  const label = text.cell(row.name, column.name);
  const note = mark === 'implied' ? text.via(sources?.join(', ') ?? '') : undefined;
  const mfa = grant === 'MFA';
  return (
    <>
      <Toggle mark={mark} label={label} note={note} locked={column.locked} onPress={onPress} />
      {row.hasSignIn && (column.locked ? mfa : mark !== 'none') && (
        <button
          type="button"
          tabIndex={-1}
          className={`${classes.icon} ${classes.shield}`}
          aria-label={text.needsMfa(label)}
          aria-pressed={mfa}
          title={text.toggleMfa}
          disabled={column.locked}
          onClick={onSignIn}
        >
          {mfa ? <IconShieldLockFilled size={16} /> : <IconShield size={16} />}
        </button>
      )}
    </>
  );
}

interface HeaderProps {
  row: Row;
  width: number;
  folded: boolean;
  onFold: () => void;
  onSelect: (() => void) | undefined;
  children: ReactNode;
}

export function RowHeader({ row, width, folded, onFold, onSelect, children }: HeaderProps) {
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
          onClick={onFold}
        >
          <Chevron size={15} />
        </button>
      )}
      {children}
      {onSelect && (
        <button
          type="button"
          tabIndex={-1}
          className={`${classes.icon} ${classes.wholeRow}`}
          aria-label={text.wholeRow(row.name)}
          title={text.toggleRow}
          onClick={onSelect}
        >
          <IconListCheck size={16} />
        </button>
      )}
    </div>
  );
}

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

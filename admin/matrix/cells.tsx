import { IconShield, IconShieldLockFilled } from '@tabler/icons-react';
import { memo, type MouseEvent } from 'react';
import type { Run } from './commands';
import type { Column } from './edits';
import classes from './matrix.module.css';
import { useText } from './messages';
import type { Row } from './rows';
import type { Cell, Mark } from './sheet';
import { COLUMN_WIDTH } from './use-viewport';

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

/** A column in sight. `gap` is the width of those before it that are not drawn. */
export interface Slot {
  column: Column;
  index: number;
  gap: number;
}

interface Props extends Cell, Slot {
  row: Row;
  /** Only for the cell under the cursor. */
  id: string | undefined;
  run: Run;
}

export const GrantCell = memo(function GrantCell({
  mark,
  grant,
  sources,
  edited,
  row,
  column,
  index,
  gap,
  id,
  run,
}: Props) {
  const text = useText();
  const target = { row, column };
  const label = text.cell(row.name, column.name);
  const mfa = grant === 'MFA';
  return (
    <div
      id={id}
      role="gridcell"
      aria-colindex={index + 2}
      data-active={id && true}
      data-edited={edited || undefined}
      className={classes.cell}
      style={{ width: COLUMN_WIDTH, marginLeft: gap }}
      onClick={() => run('point', target)}
    >
      {mark && (
        <Toggle
          mark={mark}
          label={label}
          note={mark === 'implied' && sources ? text.via(sources.join(', ')) : undefined}
          locked={column.locked}
          onPress={({ shiftKey }) => run(shiftKey ? 'subtree' : 'press', target)}
        />
      )}
      {mark && row.hasSignIn && (column.locked ? mfa : mark !== 'none') && (
        <button
          type="button"
          tabIndex={-1}
          className={`${classes.icon} ${classes.shield}`}
          aria-label={text.needsMfa(label)}
          aria-pressed={mfa}
          title={text.toggleMfa}
          disabled={column.locked}
          onClick={() => run('signIn', target)}
        >
          {mfa ? <IconShieldLockFilled size={16} /> : <IconShield size={16} />}
        </button>
      )}
    </div>
  );
});

import { useMemo, useState } from 'react';
import type { Payload, Problem } from '@/api/mutate';
import { refreshData } from '@/api/use-data';
import { isStaleEdit } from '@/forms/use-editor';
import { useUnsavedWarning } from '@/navigation/unsaved-edits';
import {
  changedCells,
  editedGrants,
  NO_EDITS,
  withEdits,
  type CellEdit,
  type Column,
  type Edits,
} from './edits';
import type { Row } from './rows';
import { Sheet, type Implication } from './sheet';

interface Options {
  rows: readonly Row[];
  columns: readonly Column[];
  imply: Implication;
  /** Calls `review` with `returnErrors`. Null means that the person went back. */
  save: (cells: readonly CellEdit[]) => Promise<Payload | null>;
  /** URL parameters that may change without unmounting the matrix. */
  survives: readonly string[];
}

export interface Matrix {
  sheet: Sheet;
  columns: readonly Column[];
  changes: readonly CellEdit[];
  conflict: boolean;
  problems: readonly Problem[];
  edit: (cells: readonly CellEdit[]) => void;
  undo: () => void;
  discard: () => void;
  submit: () => Promise<void>;
}

/** Gathers a matrix's edits until they are saved as one. */
export function useMatrix({ rows, columns: loaded, imply, save, survives }: Options): Matrix {
  const [steps, setSteps] = useState<readonly Edits[]>([]);
  const [errors, setErrors] = useState<readonly Problem[]>([]);
  const [saved, setSaved] = useState<{ over: readonly Column[]; edits: Edits }>();
  const edits = steps.at(-1) ?? NO_EDITS;

  // Until the reload after a save arrives, the old ticks must not come back.
  const columns = useMemo(() => {
    if (saved?.over !== loaded) return loaded;
    return loaded.map((column) => ({ ...column, grants: editedGrants(column, saved.edits) }));
  }, [loaded, saved]);
  const rowIds = useMemo(() => new Set(rows.map(({ id }) => id)), [rows]);
  const sheet = useMemo(() => new Sheet(rows, edits, imply), [rows, edits, imply, columns]);
  const changes = useMemo(() => changedCells(columns, edits, rowIds), [columns, edits, rowIds]);
  useUnsavedWarning(changes.length > 0, survives);

  function discard() {
    setSteps([]);
    setErrors([]);
  }

  async function submit() {
    const result = await save(changes);
    if (!result) return;
    setErrors(result.errors);
    if (result.errors.length > 0) return refreshData();
    setSaved({ over: loaded, edits });
    discard();
  }

  return {
    sheet,
    columns,
    changes,
    conflict: errors.some(isStaleEdit),
    problems: errors.filter((problem) => !isStaleEdit(problem)),
    edit: (cells) => cells.length > 0 && setSteps([...steps, withEdits(edits, cells)]),
    undo: () => (steps.length > 1 ? setSteps(steps.slice(0, -1)) : discard()),
    discard,
    submit,
  };
}

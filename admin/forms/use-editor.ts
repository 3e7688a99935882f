import { useForm, type FormValidateInput, type UseFormReturnType } from '@mantine/form';
import { useEffect, useState, type SyntheticEvent } from 'react';
import type { Payload, Problem } from '@/api/mutate';
import { useUnsavedWarning } from '@/navigation/unsaved-edits';

interface Options<Values, Result> {
  /** The record as the server last gave it, or the blanks of a new one. */
  initial: Values;
  version?: number;
  validate?: FormValidateInput<Values>;
  /** Calls `mutate`, or `review`, whose null means that the person went back. */
  save: (values: Values, expectedVersion: number | undefined) => Promise<Result | null>;
  onSaved?: (result: Result, values: Values) => void;
  /** URL parameters that may change without unmounting the form. */
  survives?: string[];
}

export interface EditorState {
  dirty: boolean;
  saving: boolean;
  /** Some field shows an error. */
  invalid: boolean;
  /** Another person saved first. */
  conflict: boolean;
  /** The errors that belong to no field. */
  problems: readonly Problem[];
  submit: (event?: SyntheticEvent) => void;
  discard: () => void;
}

export interface Editor<Values> extends EditorState {
  form: UseFormReturnType<Values>;
}

export const isStaleEdit = ({ code, field }: Problem): boolean =>
  code === 'CONFLICT' && !!field?.some((name) => name.startsWith('expectedVersion'));

const same = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

/** A form over one record: server errors beside their fields, conflicts, and the unsaved warning. */
export function useEditor<Values extends Record<string, unknown>, Result extends Payload>(
  options: Options<Values, Result>,
): Editor<Values> {
  const { initial, version, validate, save, onSaved, survives } = options;
  const form = useForm<Values>({ initialValues: initial, validate });
  const [base, setBase] = useState({ values: initial, version });
  const [saving, setSaving] = useState(false);
  const [conflict, setConflict] = useState(false);
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const dirty = !same(form.values, base.values);
  useUnsavedWarning(dirty, survives);

  function takeLatest(kept: Partial<Values> = {}) {
    form.setValues({ ...initial, ...kept });
    setBase({ values: initial, version });
  }

  // When the fields change under an edit, it keeps the version that it began on until a conflict has
  // been shown. From then on it lies over the newer record, so that saving again overwrites only
  // what this person changed.
  useEffect(() => {
    const overtaken = !same(initial, base.values);
    if (saving || (dirty && overtaken && !conflict)) return;
    const edited = Object.entries(form.getValues()).filter(
      ([name, value]) => !same(value, base.values[name]),
    );
    takeLatest(Object.fromEntries(edited) as Partial<Values>);
  }, [JSON.stringify(initial), version, conflict]);

  async function submit(event?: SyntheticEvent) {
    event?.preventDefault();
    event?.stopPropagation();
    if (saving || (await form.validate()).hasErrors) return;
    const values = form.getValues();
    setSaving(true);
    const result = await save(values, base.version);
    setSaving(false);
    if (!result) return;

    const fieldOf = ({ field }: Problem) => field?.find((name) => Object.hasOwn(values, name));
    const mistakes = result.errors.filter((problem) => !isStaleEdit(problem));
    setConflict(mistakes.length < result.errors.length);
    setProblems(mistakes.filter((problem) => !fieldOf(problem)));
    for (const problem of mistakes.toReversed()) {
      const name = fieldOf(problem);
      if (name) form.setFieldError(name, problem.message);
    }
    if (result.errors.length > 0) return;
    setBase({ values, version });
    onSaved?.(result, values);
  }

  function discard() {
    takeLatest();
    form.clearErrors();
    setConflict(false);
    setProblems([]);
  }

  const invalid = Object.keys(form.errors).length > 0;
  return {
    form,
    dirty,
    saving,
    invalid,
    conflict,
    problems,
    submit: (event) => void submit(event),
    discard,
  };
}

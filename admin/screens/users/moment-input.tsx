import { TextInput, type TextInputProps } from '@mantine/core';
import type { SyntheticEvent } from 'react';
import { fromLocalTime, toLocalTime } from '@/forms/values';
import { useText } from './messages';

/** A half-typed date reads as empty in the browser. Taken so, it would give a role for ever. */
const INCOMPLETE = 'incomplete';

interface Props extends Omit<TextInputProps, 'value' | 'onChange'> {
  value?: string | null;
  onChange: (moment: string | null) => void;
}

/** A moment or none, typed in the viewer's time zone. */
export function MomentInput({ value, onChange, ...rest }: Props) {
  const shown = toLocalTime(value);
  function read({ currentTarget: input }: SyntheticEvent<HTMLInputElement>) {
    if (!input.value) onChange(input.validity.badInput ? INCOMPLETE : null);
    else if (input.value !== shown) onChange(fromLocalTime(input.value));
  }
  return (
    <TextInput
      {...rest}
      type="datetime-local"
      max="9999-12-30T23:59"
      value={shown}
      onChange={read}
      onKeyUp={read}
    />
  );
}

type Moment = string | null;

/** What is wrong with a start, or with an end given its start. */
export function useMomentCheck(): (moment: Moment, startsAt?: Moment) => string | null {
  const text = useText();
  return (moment, startsAt) => {
    if (moment === INCOMPLETE) return text.incompleteDate;
    return moment && startsAt && new Date(moment) <= new Date(startsAt) ? text.endsTooEarly : null;
  };
}

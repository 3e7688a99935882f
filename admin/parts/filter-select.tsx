import { Select } from '@mantine/core';
import { setUrl, useUrl } from '@/navigation/url-state';

/** The filter's value in the URL, if it is one of `choices`. */
export function chosenOf<Value extends string>(
  choices: readonly Value[],
  inUrl?: string,
): Value | undefined {
  return choices.find((choice) => choice === inUrl);
}

interface Props {
  label: string;
  parameter: string;
  /** The label of no filter. */
  all: string;
  options: { value: string; label: string }[];
}

/** A table's filter, kept in the URL. */
export function FilterSelect({ label, parameter, all, options }: Props) {
  return (
    <Select
      aria-label={label}
      w={170}
      allowDeselect={false}
      data={[{ value: '', label: all }, ...options]}
      value={useUrl()[parameter] ?? ''}
      onChange={(value) => setUrl({ [parameter]: value, after: null })}
    />
  );
}

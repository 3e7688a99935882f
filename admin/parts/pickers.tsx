import { MultiSelect, Select, type MultiSelectProps, type SelectProps } from '@mantine/core';
import { useAllNodes } from '@/api/use-all-nodes';
import type { Loaded } from '@/api/use-data';
import { ApplicationChoicesDocument, RoleChoicesDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';

/** Leaves one code out of the choices, such as that of the thing being edited. */
type Picker<Props> = Props & { except?: string };

function useChoiceProps(query: Loaded<{ code: string; name: string }[]>, except?: string) {
  const words = useWords();
  return {
    searchable: true,
    limit: 100,
    nothingFoundMessage: query.error ?? (query.data ? words.noMatches : words.loading),
    data: (query.data ?? [])
      .filter(({ code }) => code !== except)
      .map(({ code, name }) => ({
        value: code,
        label: name === code ? code : `${name} (${code})`,
      })),
  };
}

const useApplications = () =>
  useAllNodes(ApplicationChoicesDocument, {}, (data) => data.applications);

/** Several roles, by code. */
export function RolePicker({ except, ...props }: Picker<MultiSelectProps>) {
  const roles = useAllNodes(RoleChoicesDocument, {}, (data) => data.roles);
  return <MultiSelect hidePickedOptions {...useChoiceProps(roles, except)} {...props} />;
}

/** Several applications, by code. */
export function ApplicationsPicker({ except, ...props }: Picker<MultiSelectProps>) {
  return (
    <MultiSelect hidePickedOptions {...useChoiceProps(useApplications(), except)} {...props} />
  );
}

/** One application, by code. Where none is a choice too, choosing it again clears it. */
export function ApplicationPicker({ except, ...props }: Picker<SelectProps>) {
  const clearButtonProps = { 'aria-label': useWords().remove };
  return (
    <Select
      clearButtonProps={clearButtonProps}
      {...useChoiceProps(useApplications(), except)}
      {...props}
    />
  );
}

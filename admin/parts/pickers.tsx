import { MultiSelect, Select, type MultiSelectProps, type SelectProps } from '@mantine/core';
import { useAllNodes } from '@/api/use-all-nodes';
import type { Loaded } from '@/api/use-data';
import {
  ApplicationChoicesDocument,
  GroupChoicesDocument,
  RoleChoicesDocument,
} from '@/generated/graphql';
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

const useRoles = () => useAllNodes(RoleChoicesDocument, {}, (data) => data.roles);
const useGroups = () => useAllNodes(GroupChoicesDocument, {}, (data) => data.groups);

/** Several roles, by code. */
export function RolePicker({ except, ...props }: Picker<MultiSelectProps>) {
  return <MultiSelect hidePickedOptions {...useChoiceProps(useRoles(), except)} {...props} />;
}

/** One role, by code. */
export function SingleRolePicker({ except, ...props }: Picker<SelectProps>) {
  return <Select {...useChoiceProps(useRoles(), except)} {...props} />;
}

/** Several groups, by code. */
export function GroupsPicker({ except, ...props }: Picker<MultiSelectProps>) {
  return <MultiSelect hidePickedOptions {...useChoiceProps(useGroups(), except)} {...props} />;
}

/** One group, by code. */
export function GroupPicker({ except, ...props }: Picker<SelectProps>) {
  const clearButtonProps = { 'aria-label': useWords().remove };
  return (
    <Select
      clearButtonProps={clearButtonProps}
      {...useChoiceProps(useGroups(), except)}
      {...props}
    />
  );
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

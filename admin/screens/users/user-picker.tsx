import {
  Autocomplete,
  MultiSelect,
  type AutocompleteProps,
  type MultiSelectProps,
} from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';
import { useData } from '@/api/use-data';
import { UserChoicesDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { useViewer } from '@/shell/viewer';

/** The server searches, by email and phone too, so the field must not filter again. */
function useUserChoices(typed: string) {
  const [search] = useDebouncedValue(typed, 200);
  const query = useData(UserChoicesDocument, { search }, { pause: !useViewer().can('users.read') });
  const users = query.data?.users.nodes ?? [];
  const props: Pick<AutocompleteProps, 'filter' | 'renderOption'> & { data: string[] } = {
    data: users.map(({ username }) => username),
    filter: ({ options }) => options,
    renderOption: ({ option: { value } }) => {
      const displayName = users.find(({ username }) => username === value)?.displayName;
      return displayName ? `${displayName} (${value})` : value;
    },
  };
  return { props, query };
}

/** Several users, by username. */
export function UsersPicker(field: MultiSelectProps) {
  const words = useWords();
  const [typed, setTyped] = useState('');
  const { props, query } = useUserChoices(typed);
  return (
    <MultiSelect
      searchable
      hidePickedOptions
      searchValue={typed}
      onSearchChange={setTyped}
      nothingFoundMessage={query.error ?? (query.fetching ? words.loading : words.noMatches)}
      {...props}
      {...field}
    />
  );
}

/** One username, with suggestions for a viewer who may list users. */
export function UsernameField(field: AutocompleteProps) {
  return (
    <Autocomplete autoComplete="off" {...useUserChoices(field.value ?? '').props} {...field} />
  );
}

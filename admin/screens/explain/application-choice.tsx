import { Select, type SelectProps } from '@mantine/core';
import { useAllNodes } from '@/api/use-all-nodes';
import { AskableApplicationsDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';

/** The application in the URL, or else `suggested`, or else the first that is not Doorward itself. */
export function useChosenApplication(suggested?: string) {
  const { application = suggested } = useUrl();
  const query = useAllNodes(AskableApplicationsDocument, {}, (data) => data.applications);
  const all = query.data?.toSorted((a, b) => Number(a.builtIn) - Number(b.builtIn)) ?? [];
  const chosen = application ? all.find(({ code }) => code === application) : all[0];
  return { all, chosen, error: query.error };
}

/** A new choice also drops `key`, which named something in the old application. */
export function ApplicationChoice({
  choice,
  ...field
}: SelectProps & { choice: ReturnType<typeof useChosenApplication> }) {
  const words = useWords();
  return (
    <Select
      label={words.application}
      searchable
      allowDeselect={false}
      nothingFoundMessage={words.noMatches}
      error={choice.error}
      data={choice.all.map(({ code, name }) => ({ value: code, label: name }))}
      value={choice.chosen?.code ?? null}
      onChange={(application) => setUrl({ application, key: null, after: null })}
      {...field}
    />
  );
}

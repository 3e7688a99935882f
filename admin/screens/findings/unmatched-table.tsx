import { Button, Group } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { announce, mutate } from '@/api/mutate';
import { useData } from '@/api/use-data';
import { DismissUnmatchedDocument, UnmatchedListDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { applicationAddress } from '@/navigation/address';
import { Link } from '@/navigation/link';
import { useUrl } from '@/navigation/url-state';
import { MethodBadge } from '@/parts/badges';
import { DataTable } from '@/parts/data-table';
import { EmptyState } from '@/parts/empty-state';
import { usePaging } from '@/parts/paging';
import { SearchBox } from '@/parts/search-box';
import { Time } from '@/parts/time';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';

export function UnmatchedTable() {
  const text = useText();
  const words = useWords();
  const { can } = useViewer();
  const url = useUrl();
  const paging = usePaging(25);
  const query = useData(UnmatchedListDocument, {
    application: url.application,
    search: url.q,
    ...paging.variables,
  });
  return (
    <DataTable
      label={text.unmatched}
      query={query}
      rows={query.data?.unmatchedRequests}
      rowKey={({ id }) => id}
      paging={paging}
      filtered={!!url.q}
      empty={
        <EmptyState
          icon={IconCircleCheck}
          color="teal"
          title={text.noneUnmatched}
          hint={text.noneUnmatchedHint}
        />
      }
      toolbar={<SearchBox label={words.search} />}
      columns={[
        {
          header: text.request,
          cell: ({ method, path }) => (
            <Group gap="sm" wrap="nowrap">
              <MethodBadge method={method} />
              <span className="mono">{path}</span>
            </Group>
          ),
        },
        { header: words.application, cell: ({ application }) => application },
        { header: text.times, cell: ({ count }) => count.toLocaleString('en') },
        { header: text.lastSeen, cell: ({ lastSeenAt }) => <Time value={lastSeenAt} /> },
        {
          cell: ({ id, application, method, suggestedPattern: pattern }) =>
            can('applications.write', application) && (
              <Group gap={4} wrap="nowrap" w="max-content">
                <Button
                  component={Link}
                  href={applicationAddress(application, 'api-rules', {
                    dialog: 'add',
                    method,
                    pattern,
                  })}
                  size="compact-sm"
                  variant="light"
                >
                  {text.addRule}
                </Button>
                <Button
                  size="compact-sm"
                  variant="subtle"
                  color="gray"
                  onClick={() => announce(mutate(DismissUnmatchedDocument, { application, id }))}
                >
                  {text.dismiss}
                </Button>
              </Group>
            ),
        },
      ]}
    />
  );
}

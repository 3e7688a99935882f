import { Button, Text } from '@mantine/core';
import { IconChecklist } from '@tabler/icons-react';
import { fetchData, useData } from '@/api/use-data';
import {
  EntitlementsDocument,
  ExportEntitlementsDocument,
  type UserDetailsFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { address } from '@/navigation/address';
import { Link } from '@/navigation/link';
import { useUrl } from '@/navigation/url-state';
import { DataTable } from '@/parts/data-table';
import { DownloadButton } from '@/parts/download-button';
import { EmptyState } from '@/parts/empty-state';
import { chosenOf, FilterSelect } from '@/parts/filter-select';
import { usePaging } from '@/parts/paging';
import { SearchBox } from '@/parts/search-box';
import { useViewer } from '@/shell/viewer';
import { useChosenApplication } from '../explain/application-choice';
import { ChainDiagram } from '../explain/chain-diagram';
import { ITEM_KINDS } from '../explain/item-picker';
import { useKinds } from '../explain/messages';
import { useText } from './messages';

const KINDS = Object.values(ITEM_KINDS);

/** Everything that a user has, and from where. */
export function UserAccess({ user }: { user: UserDetailsFragment }) {
  const text = useText();
  const words = useWords();
  const kinds = useKinds();
  const viewer = useViewer();
  const { q, application, kind } = useUrl();
  const { all } = useChosenApplication();
  const paging = usePaging();
  const scope = { user: user.id, application };
  const query = useData(EntitlementsDocument, {
    ...scope,
    kind: chosenOf(KINDS, kind),
    search: q,
    ...paging.variables,
  });
  return (
    <DataTable
      label={text.access}
      query={query}
      rows={query.data?.entitlements}
      rowKey={({ id }) => id}
      paging={paging}
      filtered={!!(q ?? application ?? kind)}
      empty={
        <EmptyState
          icon={IconChecklist}
          title={text.noAccess}
          hint={user.enabled ? text.noAccessHint : text.noAccessDisabled}
        />
      }
      toolbar={
        <>
          <SearchBox label={words.search} flex="1 1 120px" maw={280} />
          <FilterSelect
            label={words.application}
            parameter="application"
            all={text.allApplications}
            options={all.map(({ code, name }) => ({ value: code, label: name }))}
          />
          <FilterSelect
            label={text.kind}
            parameter="kind"
            all={text.allKinds}
            options={KINDS.map((value) => ({ value, label: kinds[value] }))}
          />
          {viewer.can('decisions.check') && (
            <Button
              component={Link}
              href={address('/explain', { tab: 'menu', user: user.username, application })}
              variant="subtle"
            >
              {text.seeMenu}
            </Button>
          )}
          <DownloadButton
            ml="auto"
            name={`${user.username}-access.csv`}
            content={async () =>
              (await fetchData(ExportEntitlementsDocument, scope)).exportEntitlements
            }
          >
            {words.export}
          </DownloadButton>
        </>
      }
      columns={[
        {
          header: words.application,
          width: '14%',
          cell: ({ item }) =>
            all.find(({ code }) => code === item.application)?.name ?? item.application,
        },
        { header: text.kind, width: 100, cell: ({ item }) => kinds[item.kind] },
        {
          header: words.name,
          width: '26%',
          cell: ({ item: { key, title } }) => (
            <>
              <span className="mono">{key}</span>
              {title !== key && (
                <Text size="xs" c="dimmed" lineClamp={1}>
                  {title}
                </Text>
              )}
            </>
          ),
        },
        { header: text.through, cell: ({ chains }) => <ChainDiagram chains={chains} compact /> },
      ]}
    />
  );
}

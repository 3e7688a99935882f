import { Group, Paper, Select, Stack, Text } from '@mantine/core';
import { IconUserSearch } from '@tabler/icons-react';
import { fetchData, useData } from '@/api/use-data';
import { ExportWhoCanDocument, WhoCanDocument, type ItemInput } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { DataTable } from '@/parts/data-table';
import { DownloadButton } from '@/parts/download-button';
import { EmptyState } from '@/parts/empty-state';
import { PageHeader } from '@/parts/page-header';
import { usePaging } from '@/parts/paging';
import { SearchBox } from '@/parts/search-box';
import { ApplicationChoice, useChosenApplication } from '../explain/application-choice';
import { ChainDiagram } from '../explain/chain-diagram';
import { ITEM_FIELDS, ITEM_KINDS, ItemPicker } from '../explain/item-picker';
import { useKinds } from '../explain/messages';
import { UserName } from '../users/user-name';
import { useText } from './messages';

function Holders({ input }: { input: ItemInput }) {
  const text = useText();
  const words = useWords();
  const { q } = useUrl();
  const paging = usePaging();
  const query = useData(WhoCanDocument, { input, search: q, ...paging.variables });
  return (
    <DataTable
      label={text.title}
      query={query}
      rows={query.data?.whoCan}
      rowKey={({ id }) => id}
      paging={paging}
      filtered={!!q}
      empty={<EmptyState icon={IconUserSearch} title={text.nobody} />}
      toolbar={
        <>
          <SearchBox label={text.search} />
          <Text size="sm" c="dimmed" flex={1} role="status">
            {query.data && text.count(query.data.whoCan.totalCount)}
          </Text>
          <DownloadButton
            name="who-can.csv"
            content={async () => (await fetchData(ExportWhoCanDocument, { input })).exportWhoCan}
          >
            {words.export}
          </DownloadButton>
        </>
      }
      columns={[
        { header: text.user, width: '28%', cell: (user) => <UserName user={user} /> },
        { header: text.through, cell: ({ chains }) => <ChainDiagram chains={chains} compact /> },
      ]}
    />
  );
}

export function WhoCanScreen() {
  const text = useText();
  const kinds = useKinds();
  const url = useUrl();
  const choice = useChosenApplication();
  const application = choice.chosen?.code;
  const kind = ITEM_FIELDS.find((field) => field === url.kind) ?? 'page';
  const input = application && url.key && { application, [kind]: url.key };
  return (
    <>
      <PageHeader title={text.title} description={text.description} />
      <Stack>
        <Paper withBorder p="lg">
          <Group align="flex-start">
            <ApplicationChoice choice={choice} w={220} />
            <Select
              label={text.what}
              w={150}
              allowDeselect={false}
              data={ITEM_FIELDS.map((value) => ({ value, label: kinds[ITEM_KINDS[value]] }))}
              value={kind}
              onChange={(next) => setUrl({ kind: next, key: null, after: null })}
            />
            {application && (
              <ItemPicker
                application={application}
                kind={kind}
                flex="1 1 200px"
                value={url.key ?? null}
                onChange={(key) => setUrl({ application, key, after: null })}
              />
            )}
          </Group>
        </Paper>
        {input ? (
          <Holders key={JSON.stringify(input)} input={input} />
        ) : (
          <EmptyState icon={IconUserSearch} title={text.askTitle} />
        )}
      </Stack>
    </>
  );
}

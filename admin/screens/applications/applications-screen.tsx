import { Anchor, Badge, Button, Group, Text } from '@mantine/core';
import { IconApps, IconPlus } from '@tabler/icons-react';
import { useData } from '@/api/use-data';
import { ApplicationListDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { applicationAddress } from '@/navigation/address';
import { Link } from '@/navigation/link';
import { navigate } from '@/navigation/navigate';
import { setUrl, useUrl } from '@/navigation/url-state';
import { StatusBadge } from '@/parts/badges';
import { DataTable } from '@/parts/data-table';
import { EmptyState } from '@/parts/empty-state';
import { FilterSelect } from '@/parts/filter-select';
import { PageHeader } from '@/parts/page-header';
import { usePaging } from '@/parts/paging';
import { SearchBox } from '@/parts/search-box';
import { useViewer } from '@/shell/viewer';
import { ApplicationIcon } from './application-icon';
import { useText } from './messages';
import { RegisterDialog } from './register-dialog';

export function ApplicationsScreen() {
  const text = useText();
  const words = useWords();
  const { q, status, dialog } = useUrl();
  const paging = usePaging();
  const mayRegister = useViewer().can('applications.write');
  const enabled = status ? status === 'enabled' : undefined;
  const query = useData(ApplicationListDocument, { search: q, enabled, ...paging.variables });

  return (
    <>
      <PageHeader title={text.title} description={text.intro}>
        {mayRegister && (
          <Button leftSection={<IconPlus size={16} />} onClick={() => setUrl({ dialog: 'create' })}>
            {text.register}
          </Button>
        )}
      </PageHeader>
      <DataTable
        label={text.title}
        query={query}
        rows={query.data?.applications}
        rowKey={({ code }) => code}
        paging={paging}
        filtered={!!(q ?? status)}
        onRowClick={({ code }) => navigate(applicationAddress(code))}
        empty={<EmptyState icon={IconApps} title={text.empty} hint={text.emptyHint} />}
        toolbar={
          <>
            <SearchBox label={text.search} />
            <FilterSelect
              label={words.status}
              parameter="status"
              all={words.anyStatus}
              options={[
                { value: 'enabled', label: words.enabled },
                { value: 'disabled', label: words.disabled },
              ]}
            />
          </>
        }
        columns={[
          {
            header: words.application,
            cell: (application) => (
              <Group gap="sm" wrap="nowrap">
                <ApplicationIcon application={application} />
                <div>
                  <Group gap="xs">
                    <Anchor
                      component={Link}
                      href={applicationAddress(application.code)}
                      size="sm"
                      fw={600}
                    >
                      {application.name}
                    </Anchor>
                    {application.builtIn && <Badge color="gray">{text.builtIn}</Badge>}
                  </Group>
                  <Text size="xs" c="dimmed" lineClamp={1}>
                    {application.description}
                  </Text>
                </div>
              </Group>
            ),
          },
          { header: text.clientId, cell: ({ code }) => <span className="mono">{code}</span> },
          { header: text.pages, cell: ({ pages }) => pages.totalCount.toLocaleString('en') },
          {
            header: text.apiRules,
            cell: ({ apiRules }) => apiRules.totalCount.toLocaleString('en'),
          },
          {
            header: text.permissions,
            cell: ({ permissions }) => permissions.totalCount.toLocaleString('en'),
          },
          {
            header: words.status,
            width: 110,
            cell: (row) => <StatusBadge enabled={row.enabled} />,
          },
        ]}
      />
      {dialog === 'create' && mayRegister && <RegisterDialog />}
    </>
  );
}

import { Badge, Button, Group, Text } from '@mantine/core';
import { IconKey, IconPencil, IconPlus } from '@tabler/icons-react';
import { announce, mutate } from '@/api/mutate';
import { useData } from '@/api/use-data';
import {
  ApiKeyListDocument,
  DeleteApiKeyDocument,
  UpdateApiKeyDocument,
  type ApiKeyDetailsFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { ActionMenu } from '@/parts/action-menu';
import { StatusBadge } from '@/parts/badges';
import { DataTable } from '@/parts/data-table';
import { EmptyState } from '@/parts/empty-state';
import { PageHeader } from '@/parts/page-header';
import { usePaging } from '@/parts/paging';
import { SearchBox } from '@/parts/search-box';
import { Time } from '@/parts/time';
import { useRecordActions } from '@/review/use-record-actions';
import { useViewer } from '@/shell/viewer';
import { ApiKeyDialog } from './api-key-dialog';
import { useText } from './messages';

export function ApiKeysScreen() {
  const text = useText();
  const words = useWords();
  const { q, dialog, edit } = useUrl();
  const paging = usePaging();
  const editable = useViewer().can('apiKeys.write');
  const query = useData(ApiKeyListDocument, { search: q, ...paging.variables });
  const edited = query.data?.apiKeys.nodes.find(({ name }) => name === edit);

  return (
    <>
      <PageHeader title={text.title} description={text.intro}>
        {editable && (
          <Button leftSection={<IconPlus size={16} />} onClick={() => setUrl({ dialog: 'create' })}>
            {text.create}
          </Button>
        )}
      </PageHeader>
      <DataTable
        label={text.title}
        query={query}
        rows={query.data?.apiKeys}
        rowKey={({ name }) => name}
        paging={paging}
        filtered={!!q}
        toolbar={<SearchBox label={text.search} />}
        empty={<EmptyState icon={IconKey} title={text.empty} hint={text.emptyHint} />}
        columns={[
          {
            header: words.name,
            cell: ({ name }) => (
              <Text size="sm" fw={600}>
                {name}
              </Text>
            ),
          },
          { header: text.key, cell: ({ hint }) => <span className="mono">••••{hint}</span> },
          {
            header: words.roles,
            cell: ({ roles }) => (
              <Group gap={4}>
                {roles.map(({ code, name }) => (
                  <Badge key={code}>{name}</Badge>
                ))}
              </Group>
            ),
          },
          {
            header: text.expires,
            cell: ({ expiresAt }) => (expiresAt ? <Time value={expiresAt} /> : words.never),
          },
          {
            header: words.status,
            cell: ({ enabled, expiresAt }) =>
              expiresAt && new Date(expiresAt) <= new Date() ? (
                <Badge color="orange">{text.expired}</Badge>
              ) : (
                <StatusBadge enabled={enabled} />
              ),
          },
          editable && { cell: (apiKey) => <KeyActions apiKey={apiKey} /> },
        ]}
      />
      {editable && (dialog === 'create' || edited) && <ApiKeyDialog apiKey={edited} />}
    </>
  );
}

function KeyActions({ apiKey: { name, enabled } }: { apiKey: ApiKeyDetailsFragment }) {
  const text = useText();
  const { deletion, switching } = useRecordActions();
  const words = useWords();
  const remove = deletion({
    title: text.deleteTitle(name),
    intro: text.deleteIntro,
    success: text.deleted,
    run: (dryRun) => mutate(DeleteApiKeyDocument, { apiKey: name, dryRun }),
  });
  return (
    <ActionMenu
      name={name}
      actions={[
        { label: words.edit, icon: IconPencil, onClick: () => setUrl({ edit: name }) },
        switching(enabled, () =>
          announce(mutate(UpdateApiKeyDocument, { apiKey: name, enabled: !enabled }), words.saved),
        ),
        remove,
      ]}
    />
  );
}

import { Badge, Box, Button, Group, Stack, Text, Title } from '@mantine/core';
import { IconPencil, IconPlus, IconRefresh, IconWebhook } from '@tabler/icons-react';
import { announce, mutate } from '@/api/mutate';
import { useData } from '@/api/use-data';
import {
  DeleteWebhookDocument,
  RotateWebhookSecretDocument,
  UpdateWebhookDocument,
  WebhookListDocument,
  type EditedWebhookFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { ActionMenu } from '@/parts/action-menu';
import { StatusBadge } from '@/parts/badges';
import { DataTable } from '@/parts/data-table';
import { EmptyState } from '@/parts/empty-state';
import { useRecordActions } from '@/review/use-record-actions';
import { useText as useApplicationText } from '../application/messages';
import { RotateDialog } from '../application/rotate-dialog';
import { DeliveryTable } from './delivery-table';
import { useText } from './messages';
import { WebhookDialog } from './webhook-dialog';

export function WebhooksTab({ application, editable }: { application: string; editable: boolean }) {
  const text = useText();
  const words = useWords();
  const { dialog, webhook } = useUrl();
  const query = useData(WebhookListDocument, { application });
  const edited = query.data?.webhooks.find(({ id }) => id === webhook);

  return (
    <Stack>
      <DataTable
        label={text.title}
        query={query}
        rows={query.data && { nodes: query.data.webhooks }}
        rowKey={({ id }) => id}
        empty={<EmptyState icon={IconWebhook} title={text.empty} hint={text.emptyHint} />}
        toolbar={
          <>
            <Box flex={1} px={4}>
              <Title order={2}>{text.title}</Title>
              <Text size="sm" c="dimmed">
                {text.intro}
              </Text>
            </Box>
            {editable && (
              <Button
                leftSection={<IconPlus size={16} />}
                onClick={() => setUrl({ dialog: 'add' })}
              >
                {text.add}
              </Button>
            )}
          </>
        }
        columns={[
          { header: text.url, cell: ({ url }) => <span className="mono">{url}</span> },
          {
            header: text.events,
            cell: ({ events }) => (
              <Group gap={4}>
                {events?.map((event) => <Badge key={event}>{text[event]}</Badge>) ?? text.allEvents}
              </Group>
            ),
          },
          {
            header: words.status,
            width: 110,
            cell: ({ enabled }) => <StatusBadge enabled={enabled} />,
          },
          editable && { cell: (row) => <WebhookActions webhook={row} /> },
        ]}
      />
      <DeliveryTable application={application} editable={editable} />
      {editable && dialog === 'add' && <WebhookDialog application={application} />}
      {editable && edited && dialog === 'edit' && (
        <WebhookDialog application={application} webhook={edited} />
      )}
      {editable && edited && dialog === 'rotate' && (
        <RotateDialog
          label={text.secret}
          hasSecret
          rotate={(overlapSeconds) =>
            mutate(RotateWebhookSecretDocument, { webhook: edited.id, overlapSeconds })
          }
        />
      )}
    </Stack>
  );
}

function WebhookActions({ webhook: { id, url, enabled } }: { webhook: EditedWebhookFragment }) {
  const text = useText();
  const { deletion, switching } = useRecordActions();
  const words = useWords();
  const { rotate } = useApplicationText();
  const remove = deletion({
    title: text.deleteTitle,
    intro: text.deleteIntro,
    success: text.deleted,
    run: (dryRun) => mutate(DeleteWebhookDocument, { webhook: id, dryRun }),
  });
  return (
    <ActionMenu
      name={url}
      actions={[
        {
          label: words.edit,
          icon: IconPencil,
          onClick: () => setUrl({ dialog: 'edit', webhook: id }),
        },
        {
          label: rotate,
          icon: IconRefresh,
          onClick: () => setUrl({ dialog: 'rotate', webhook: id }),
        },
        switching(enabled, () =>
          announce(mutate(UpdateWebhookDocument, { webhook: id, enabled: !enabled }), words.saved),
        ),
        remove,
      ]}
    />
  );
}

import { ActionIcon, Anchor, Badge, Box, Button, Drawer, Stack, Text, Title } from '@mantine/core';
import { IconRefresh, IconSend } from '@tabler/icons-react';
import { announce, mutate } from '@/api/mutate';
import { useData } from '@/api/use-data';
import {
  DeliveryListDocument,
  ResendDeliveryDocument,
  type ShownDeliveryFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { CodeEditor } from '@/parts/code-editor';
import { DataTable } from '@/parts/data-table';
import { EmptyState } from '@/parts/empty-state';
import { Facts } from '@/parts/facts';
import { chosenOf, FilterSelect } from '@/parts/filter-select';
import { usePaging } from '@/parts/paging';
import { Time } from '@/parts/time';
import { useReturnFocus } from '@/parts/use-return-focus';
import { useText } from './messages';

const STATUSES = ['DELIVERED', 'PENDING', 'FAILED'] as const;
const COLORS = { DELIVERED: 'teal', PENDING: 'orange', FAILED: 'red' };

const answerOf = ({ error, responseStatus }: ShownDeliveryFragment) =>
  error ?? (responseStatus && `HTTP ${responseStatus}`);

export function DeliveryTable({
  application,
  editable,
}: {
  application: string;
  editable: boolean;
}) {
  const text = useText();
  const words = useWords();
  const url = useUrl();
  const paging = usePaging();
  const status = chosenOf(STATUSES, url.status);
  const query = useData(DeliveryListDocument, { application, status, ...paging.variables });
  const opened = query.data?.deliveries.nodes.find(({ id }) => id === url.delivery);

  return (
    <>
      <DataTable
        label={text.deliveries}
        query={query}
        rows={query.data?.deliveries}
        rowKey={({ id }) => id}
        paging={paging}
        filtered={!!status}
        onRowClick={({ id }) => setUrl({ delivery: id })}
        empty={<EmptyState icon={IconSend} color="gray" title={text.noDeliveries} />}
        toolbar={
          <>
            <Box flex={1} px={4}>
              <Title order={2}>{text.deliveries}</Title>
              <Text size="sm" c="dimmed">
                {text.deliveriesHint}
              </Text>
            </Box>
            <FilterSelect
              label={words.status}
              parameter="status"
              all={words.anyStatus}
              options={STATUSES.map((value) => ({ value, label: text[value] }))}
            />
            <ActionIcon variant="default" size={36} aria-label={text.refresh} onClick={query.retry}>
              <IconRefresh size={16} />
            </ActionIcon>
          </>
        }
        columns={[
          {
            header: text.event,
            cell: (delivery) => (
              <>
                <Anchor
                  component="button"
                  size="sm"
                  fw={500}
                  onClick={() => setUrl({ delivery: delivery.id })}
                >
                  {delivery.type}
                </Anchor>
                <Text size="xs" c="dimmed" lineClamp={1} style={{ overflowWrap: 'anywhere' }}>
                  {delivery.url}
                </Text>
              </>
            ),
          },
          {
            header: words.status,
            cell: (delivery) => (
              <Badge color={COLORS[delivery.status]} miw="max-content">
                {text[delivery.status]}
              </Badge>
            ),
          },
          {
            header: text.answer,
            cell: (delivery) => (
              <Text size="sm" c="dimmed" lineClamp={2}>
                {answerOf(delivery)}
              </Text>
            ),
          },
          { header: text.queued, cell: ({ createdAt }) => <Time value={createdAt} /> },
          editable && {
            cell: ({ id }) => (
              <Button
                size="compact-sm"
                variant="light"
                onClick={() =>
                  announce(mutate(ResendDeliveryDocument, { delivery: id }), text.resent)
                }
              >
                {text.resend}
              </Button>
            ),
          },
        ]}
      />
      {opened && <DeliveryDrawer delivery={opened} />}
    </>
  );
}

function DeliveryDrawer({ delivery }: { delivery: ShownDeliveryFragment }) {
  const text = useText();
  const words = useWords();
  useReturnFocus();
  const time = (value: string | null) => value && <Time value={value} />;
  return (
    <Drawer opened size={620} title={delivery.type} onClose={() => setUrl({ delivery: null })}>
      <Stack>
        <Facts
          facts={[
            ['ID', delivery.id],
            [text.url, delivery.url],
            [words.status, text[delivery.status]],
            [text.answer, answerOf(delivery)],
            [text.attempts, String(delivery.attempts)],
            [text.queued, time(delivery.createdAt)],
            [text.lastAttempt, time(delivery.lastAttemptAt)],
            [text.nextAttempt, time(delivery.nextAttemptAt)],
          ]}
        />
        {delivery.payload != null && (
          <CodeEditor
            label={text.payload}
            language="json"
            height={320}
            value={JSON.stringify(delivery.payload, null, 2)}
          />
        )}
      </Stack>
    </Drawer>
  );
}

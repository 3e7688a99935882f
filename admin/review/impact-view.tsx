import {
  Alert,
  Badge,
  Box,
  Group,
  Paper,
  SegmentedControl,
  Stack,
  Text,
  Title,
} from '@mantine/core';
import { IconLock, IconWorld } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type {
  ImpactFieldsFragment as Impact,
  ImpactItemFragment as Item,
} from '@/generated/graphql';
import { useKindName, useText } from './messages';

const NAMES_SHOWN = 30;

const nameOf = ({ application, key }: Item) => `${application}:${key}`;

/** Who would gain and lose what, and whether anything would become anonymous. */
export function ImpactView({ impact }: { impact: Impact }) {
  const text = useText();
  const [grouping, setGrouping] = useState<'items' | 'users'>('items');
  const {
    affectedUserCount,
    gainingUserCount,
    losingUserCount,
    becomesAnonymous,
    stopsBeingAnonymous,
  } = impact;
  const left = impact[grouping].totalCount - impact[grouping].nodes.length;

  return (
    <Stack component="section" aria-label={text.impact} gap="xs">
      <Group gap="xs">
        <Title order={3}>{text.impact}</Title>
        {gainingUserCount > 0 && <Badge color="teal">{text.gaining(gainingUserCount)}</Badge>}
        {losingUserCount > 0 && <Badge color="red">{text.losing(losingUserCount)}</Badge>}
        {affectedUserCount > 0 && (
          <SegmentedControl
            ml="auto"
            size="xs"
            aria-label={text.groupBy}
            value={grouping}
            onChange={(value) => setGrouping(value === 'users' ? value : 'items')}
            data={[
              { value: 'items', label: text.byItem },
              { value: 'users', label: text.byUser },
            ]}
          />
        )}
      </Group>
      {becomesAnonymous.length > 0 && (
        <Alert
          color="red"
          p="sm"
          icon={<IconWorld size={18} />}
          title={text.opens(becomesAnonymous.length)}
        >
          <Names names={becomesAnonymous.map(nameOf)} />
        </Alert>
      )}
      {stopsBeingAnonymous.length > 0 && (
        <Alert
          color="blue"
          p="sm"
          icon={<IconLock size={18} />}
          title={text.closes(stopsBeingAnonymous.length)}
        >
          <Names names={stopsBeingAnonymous.map(nameOf)} />
        </Alert>
      )}
      {affectedUserCount === 0 ? (
        becomesAnonymous.length === 0 && (
          <Text size="sm" c="dimmed">
            {text.noImpact}
          </Text>
        )
      ) : (
        <Paper withBorder radius="md" mah={240} tabIndex={0} style={{ overflowY: 'auto' }}>
          <Box mb={-1}>
            {grouping === 'items' ? <ByItem impact={impact} /> : <ByUser impact={impact} />}
          </Box>
          {left > 0 && (
            <Text size="sm" c="dimmed" ta="center" p="xs">
              {text.andMore(left)}
            </Text>
          )}
        </Paper>
      )}
    </Stack>
  );
}

function Names({ names, total = names.length }: { names: string[]; total?: number }) {
  const text = useText();
  const shown = names.slice(0, NAMES_SHOWN);
  return `${shown.join(', ')} ${total > shown.length ? text.andMore(total - shown.length) : ''}`;
}

function Row({
  subject,
  gained,
  lost,
}: { subject: ReactNode } & Record<'gained' | 'lost', { names: string[]; total?: number }>) {
  return (
    <Group
      wrap="nowrap"
      align="flex-start"
      px="sm"
      py={7}
      fz="sm"
      style={{ borderBottom: '1px solid var(--line)', overflowWrap: 'anywhere' }}
    >
      <Box flex={1}>{subject}</Box>
      <Box flex={1}>
        {gained.names.length > 0 && (
          <Text inherit c="var(--mantine-color-teal-text)">
            + <Names {...gained} />
          </Text>
        )}
        {lost.names.length > 0 && (
          <Text inherit c="var(--mantine-color-red-text)">
            − <Names {...lost} />
          </Text>
        )}
      </Box>
    </Group>
  );
}

function ByItem({ impact }: { impact: Impact }) {
  const text = useText();
  const kindName = useKindName();
  return impact.items.nodes.map(({ id, item, exampleRequest, ...who }) => (
    <Row
      key={id}
      gained={{ names: who.gainedBy, total: who.gainedByCount }}
      lost={{ names: who.lostBy, total: who.lostByCount }}
      subject={
        <>
          <Text span inherit c="dimmed">
            {kindName(item.kind)}
          </Text>{' '}
          <span className="mono">{nameOf(item)}</span>
          <Text size="xs" c="dimmed" lineClamp={2}>
            {exampleRequest && exampleRequest !== item.key
              ? text.suchAs(exampleRequest)
              : item.title !== item.key && item.title}
          </Text>
        </>
      }
    />
  ));
}

function ByUser({ impact }: { impact: Impact }) {
  return impact.users.nodes.map(({ username, gains, losses }) => (
    <Row
      key={username}
      subject={<b>{username}</b>}
      gained={{ names: gains.map(nameOf) }}
      lost={{ names: losses.map(nameOf) }}
    />
  ));
}

import { Badge, Box, Button, Group, Paper, Text, Title, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useState } from 'react';
import type { ChangeCounts } from '@/generated/graphql';
import { BeforeAfter } from './before-after';
import { useKindName, useText } from './messages';

export interface ShownChange {
  readonly action: 'CREATE' | 'UPDATE' | 'DELETE';
  readonly kind: string;
  readonly key: string;
  readonly before?: unknown;
  readonly after?: unknown;
}

/** Losses come first: they are what a reviewer must not miss. */
const ACTIONS = ['DELETE', 'UPDATE', 'CREATE'] as const;
const COLORS = { CREATE: 'teal', UPDATE: 'orange', DELETE: 'red' };
const COUNTS = { CREATE: 'created', UPDATE: 'updated', DELETE: 'deleted' } as const;
const BATCH = 100;

function ChangeRow({ change, startOpen }: { change: ShownChange; startOpen: boolean }) {
  const text = useText();
  const kindName = useKindName();
  const [open, setOpen] = useState(startOpen);
  const Chevron = open ? IconChevronDown : IconChevronRight;
  return (
    <Box component="li" style={{ borderBottom: '1px solid var(--line)' }}>
      <UnstyledButton w="100%" px="sm" py={7} aria-expanded={open} onClick={() => setOpen(!open)}>
        <Group gap="xs" wrap="nowrap" component="span">
          <Chevron size={14} style={{ flexShrink: 0 }} />
          <Badge component="span" color={COLORS[change.action]} w={68}>
            {text[change.action]}
          </Badge>
          <Text span size="sm" c="dimmed" miw={76} flex="none">
            {kindName(change.kind)}
          </Text>
          <span className="mono">{change.key}</span>
        </Group>
      </UnstyledButton>
      {open && (
        <Box px="lg" bg="var(--well)">
          <BeforeAfter before={change.before} after={change.after} />
        </Box>
      )}
    </Box>
  );
}

export function ChangeList({
  changes,
  counts,
  maxHeight = 320,
}: {
  changes: readonly ShownChange[];
  /** Of the whole write, of which `changes` may be only the first. */
  counts?: ChangeCounts;
  maxHeight?: number | string;
}) {
  const text = useText();
  const [limit, setLimit] = useState(BATCH);
  if (changes.length === 0)
    return (
      <Text size="sm" c="dimmed">
        {text.noChanges}
      </Text>
    );
  const groups = ACTIONS.map((action) => changes.filter((change) => change.action === action));
  const unlisted = counts ? counts.created + counts.updated + counts.deleted - changes.length : 0;
  return (
    <div>
      <Group gap="xs" mb="xs">
        <Title order={3} flex={1}>
          {text.changes}
        </Title>
        {ACTIONS.map((action) => {
          const count = counts?.[COUNTS[action]];
          return count ? (
            <Badge key={action} color={COLORS[action]}>
              {text[action]} {count.toLocaleString('en')}
            </Badge>
          ) : null;
        })}
      </Group>
      <Paper withBorder radius="md" mah={maxHeight} style={{ overflowY: 'auto' }}>
        <Box
          component="ul"
          aria-label={text.changes}
          m={0}
          mb={-1}
          p={0}
          style={{ listStyle: 'none' }}
        >
          {groups
            .flat()
            .slice(0, limit)
            .map((change, index) => (
              <ChangeRow
                key={index}
                change={change}
                startOpen={change.action === 'UPDATE' && changes.length <= 5}
              />
            ))}
        </Box>
        {changes.length > limit && (
          <Button variant="subtle" fullWidth radius={0} onClick={() => setLimit(limit + 5 * BATCH)}>
            {text.showMore(changes.length - limit)}
          </Button>
        )}
      </Paper>
      {unlisted > 0 && (
        <Text size="xs" c="dimmed" mt={6}>
          {text.unlisted(unlisted)}
        </Text>
      )}
    </div>
  );
}

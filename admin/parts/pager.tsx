import { Button, Group, Text } from '@mantine/core';
import type { MouseEvent } from 'react';
import { useText } from './messages';
import type { Paging } from './paging';

export interface Rows<Row> {
  nodes: readonly Row[];
  totalCount?: number;
  pageInfo?: { hasNextPage: boolean; endCursor?: string | null };
}

interface Props {
  rows: Rows<unknown>;
  paging: Paging;
  busy: boolean;
}

/** Goes last in the element that holds the rows, whose top it brings back into sight. */
export function Pager({ rows, paging, busy }: Props) {
  const text = useText();
  const { offset } = paging;
  const last = offset + rows.nodes.length;
  const nextCursor = rows.pageInfo?.hasNextPage && rows.pageInfo.endCursor;
  if (offset === 0 && !nextCursor) return null;

  const turn = (go: () => void) => (event: MouseEvent) => {
    go();
    const holder = event.currentTarget.closest('[data-pager]')?.parentElement;
    if (holder && holder.getBoundingClientRect().top < 0) holder.scrollIntoView();
  };
  return (
    <Group
      data-pager
      justify="space-between"
      px="md"
      py="sm"
      style={{ borderTop: '1px solid var(--line)' }}
    >
      <Text size="sm" c="dimmed">
        {rows.nodes.length > 0 && text.range(offset + 1, last, rows.totalCount ?? last)}
      </Text>
      <Group gap="xs">
        <Button size="xs" variant="default" disabled={offset === 0} onClick={turn(paging.previous)}>
          {text.previous}
        </Button>
        <Button
          size="xs"
          variant="default"
          disabled={!nextCursor || busy}
          onClick={turn(() => nextCursor && paging.next(nextCursor))}
        >
          {text.next}
        </Button>
      </Group>
    </Group>
  );
}

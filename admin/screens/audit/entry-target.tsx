import { Text } from '@mantine/core';
import type { AuditSummaryFragment } from '@/generated/graphql';
import { useKindName } from '@/review/messages';
import { useText } from './messages';

/** What an entry was about: its first change, or the application of a sign-in. */
export function EntryTarget({ entry }: { entry: AuditSummaryFragment }) {
  const text = useText();
  const kindName = useKindName();
  const {
    nodes: [first],
    totalCount,
  } = entry.firstChanges;
  const kind = first?.kind ?? (entry.application && 'application');
  return (
    <Text size="sm" c="dimmed" lineClamp={1} style={{ wordBreak: 'break-all' }}>
      {kind && kindName(kind)}{' '}
      <Text span inherit c="var(--mantine-color-text)">
        {first?.key ?? entry.application}
      </Text>{' '}
      {totalCount > 1 ? text.more(totalCount - 1) : entry.detail}
    </Text>
  );
}

import { Anchor, Badge, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { address } from '@/navigation/address';
import { Link } from '@/navigation/link';

export const roleAddress = (code: string): string => address('/role', { code });
export const groupAddress = (code: string): string => address('/groups', { code });
export const userAddress = (id: string): string => address('/user', { id });

/** A table's first cell: a link to the thing, with a quieter second line. */
export function NameLink({
  href,
  name,
  detail,
}: {
  href: string | undefined;
  name: string;
  detail?: ReactNode;
}) {
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      {href ? (
        <Anchor component={Link} href={href} size="sm" fw={600}>
          {name}
        </Anchor>
      ) : (
        <Text size="sm" fw={600}>
          {name}
        </Text>
      )}
      {detail && detail !== name && (
        <Text size="xs" c="dimmed" lineClamp={1}>
          {detail}
        </Text>
      )}
    </div>
  );
}

interface Props {
  /** A `muted` one does not count at present. */
  items: readonly { code: string; name: string; muted?: boolean }[];
  addressOf: (code: string) => string;
  limit?: number;
}

/** Roles or groups as badges that lead to them. */
export function BadgeLinks({ items, addressOf, limit = 4 }: Props) {
  if (items.length === 0)
    return (
      <Text span c="dimmed" size="sm">
        –
      </Text>
    );
  return (
    <Group gap={4}>
      {items.slice(0, limit).map(({ code, name, muted }) => (
        <Badge
          key={code}
          component={Link}
          href={addressOf(code)}
          color={muted ? 'gray' : undefined}
          maw={180}
          style={{ cursor: 'pointer' }}
        >
          {name}
        </Badge>
      ))}
      {items.length > limit && <Badge color="gray">+{items.length - limit}</Badge>}
    </Group>
  );
}

import { Badge, Group } from '@mantine/core';
import { StatusBadge } from '@/parts/badges';
import { useText } from './messages';

export function RoleBadges({
  role,
}: {
  role: { enabled: boolean; builtIn: boolean; requireMfa: boolean };
}) {
  const text = useText();
  return (
    <Group gap={4}>
      <StatusBadge enabled={role.enabled} />
      {role.builtIn && <Badge color="gray">{text.builtIn}</Badge>}
      {role.requireMfa && <Badge color="orange">{text.mfa}</Badge>}
    </Group>
  );
}

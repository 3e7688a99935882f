import { Avatar, Group } from '@mantine/core';
import { NameLink, userAddress } from '@/parts/name-links';
import { useViewer } from '@/shell/viewer';

interface Person {
  id: string;
  username: string;
  displayName: string | null;
}

export function UserAvatar({ user, size = 32 }: { user: Person; size?: number }) {
  return (
    <Avatar
      aria-hidden
      size={size}
      name={user.displayName ?? user.username}
      color="initials"
      allowedInitialsColors={['brand', 'teal', 'orange', 'blue']}
    />
  );
}

export function UserName({ user }: { user: Person }) {
  const href = useViewer().can('users.read') ? userAddress(user.id) : undefined;
  return (
    <Group gap="sm" wrap="nowrap">
      <UserAvatar user={user} />
      <NameLink href={href} name={user.displayName ?? user.username} detail={user.username} />
    </Group>
  );
}

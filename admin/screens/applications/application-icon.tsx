import { Avatar } from '@mantine/core';
import { Logo } from '@/shell/logo';

interface Props {
  application: { name: string; icon: string | null; builtIn: boolean };
  size?: number;
}

export function ApplicationIcon({ application: { name, icon, builtIn }, size = 36 }: Props) {
  if (builtIn) return <Logo size={size} />;
  return (
    <Avatar
      src={icon}
      alt=""
      name={name}
      size={size}
      radius={size / 4}
      color="initials"
      allowedInitialsColors={['brand', 'teal', 'blue', 'orange']}
      aria-hidden
    />
  );
}

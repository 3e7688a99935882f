import { Badge } from '@mantine/core';
import type { AuthType } from '@/generated/graphql';
import { useText } from './messages';

export const AUTH_TYPES = ['PERMISSION', 'AUTHENTICATED', 'ANONYMOUS', 'DENY'] as const;
export const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];

const COLORS = { PERMISSION: 'gray', AUTHENTICATED: 'blue', ANONYMOUS: 'orange', DENY: 'red' };

export function AuthTypeBadge({ authType }: { authType: AuthType }) {
  return (
    <Badge color={COLORS[authType]} miw="max-content">
      {useText()[authType]}
    </Badge>
  );
}

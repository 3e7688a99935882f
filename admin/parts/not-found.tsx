import { Button } from '@mantine/core';
import { IconDoorOff } from '@tabler/icons-react';
import { Link } from '@/navigation/link';
import { EmptyState } from './empty-state';
import { useText } from './messages';

export function NotFound() {
  const text = useText();
  return (
    <EmptyState icon={IconDoorOff} title={text.notFound} hint={text.notFoundHint}>
      <Button component={Link} href="/" variant="default">
        {text.goHome}
      </Button>
    </EmptyState>
  );
}

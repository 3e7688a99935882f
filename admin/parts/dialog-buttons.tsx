import { Group } from '@mantine/core';
import type { ReactNode } from 'react';

/** The last row of a dialog. It stays in sight while a tall dialog scrolls. */
export function DialogButtons({ children }: { children: ReactNode }) {
  return (
    <Group
      justify="flex-end"
      gap="xs"
      pos="sticky"
      bottom={0}
      pt="xs"
      pb="lg"
      mb="-lg"
      bg="var(--mantine-color-body)"
      style={{ zIndex: 5 }}
    >
      {children}
    </Group>
  );
}

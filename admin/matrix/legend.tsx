import { Box, Button, Group, Kbd, Popover, Stack, Text } from '@mantine/core';
import { IconKeyboard, IconShieldLockFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Tick } from './cells';
import { useText } from './messages';

function Entry({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Group gap={6} wrap="nowrap">
      {children}
      <Text size="xs" c="dimmed">
        {label}
      </Text>
    </Group>
  );
}

/** `implied` says in this matrix's own words what a dashed tick means. */
export function Legend({ implied, signIn }: { implied: string; signIn?: boolean }) {
  const text = useText();
  const shortcuts = [
    ['← ↑ ↓ →', text.move],
    ['Space', text.toggleCell],
    ['Shift Space', text.toggleSubtree],
    ['R', text.toggleRow],
    ['C', text.toggleColumn],
    ...(signIn ? [['M', text.toggleMfa]] : []),
    ['Enter', text.toggleFold],
    ['Ctrl Z', text.undo],
  ];
  return (
    <Group px="sm" py={8} gap="md" style={{ rowGap: 6 }}>
      <Entry label={text.granted}>
        <Tick mark="granted" />
      </Entry>
      <Entry label={text.some}>
        <Tick mark="some" />
      </Entry>
      <Entry label={implied}>
        <Tick mark="implied" />
      </Entry>
      {signIn && (
        <Entry label={text.mfa}>
          <IconShieldLockFilled size={16} color="var(--mantine-color-orange-text)" />
        </Entry>
      )}
      <Entry label={text.edited}>
        <Box w={17} h={17} bdrs={5} bg="var(--mantine-color-orange-light)" />
      </Entry>
      <Popover position="top-end" shadow="md" width={400}>
        <Popover.Target>
          <Button
            ml="auto"
            variant="subtle"
            size="compact-xs"
            leftSection={<IconKeyboard size={15} />}
          >
            {text.shortcuts}
          </Button>
        </Popover.Target>
        <Popover.Dropdown>
          <Stack gap={6}>
            {shortcuts.map(([keys, meaning]) => (
              <Group key={keys} justify="space-between" wrap="nowrap">
                <Text size="xs">{meaning}</Text>
                <Kbd size="xs" style={{ whiteSpace: 'nowrap' }}>
                  {keys}
                </Kbd>
              </Group>
            ))}
            <Text size="xs" c="dimmed" mt={4}>
              {text.filterNote}
            </Text>
          </Stack>
        </Popover.Dropdown>
      </Popover>
    </Group>
  );
}

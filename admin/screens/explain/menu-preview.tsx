import { Badge, Box, Group, Text } from '@mantine/core';
import { IconFile, IconFolder } from '@tabler/icons-react';
import type { MenuFieldsFragment } from '@/generated/graphql';
import { useReasons, useText } from './messages';

/** An application's menu and buttons, as the server says that somebody sees them. */
export function MenuPreview({ access: { refusal, menu } }: { access: MenuFieldsFragment }) {
  const text = useText();
  const reasons = useReasons();
  if (refusal || menu.length === 0) {
    return (
      <Text size="sm" c="dimmed" ta="center" p="lg" bg="var(--well)" bdrs="md">
        {refusal ? reasons[refusal === 'NOT_GRANTED' ? 'KEPT_OUT' : refusal] : text.emptyMenu}
      </Text>
    );
  }
  return (
    <Box
      component="ul"
      aria-label={text.visibleMenu}
      tabIndex={0}
      m={0}
      p="sm"
      bg="var(--well)"
      bdrs="md"
      mah="56dvh"
      style={{ listStyle: 'none', overflowY: 'auto' }}
    >
      {menu.map(({ key, title, path, depth, buttons }, index) => {
        const Symbol = (menu[index + 1]?.depth ?? 0) > depth ? IconFolder : IconFile;
        return (
          <Box component="li" key={key} aria-level={depth + 1} py={5} pl={Math.min(depth, 8) * 18}>
            <Group gap={7} wrap="nowrap">
              <Symbol
                size={15}
                stroke={1.7}
                color="var(--mantine-color-dimmed)"
                style={{ flex: 'none' }}
              />
              <Text size="sm" fw={500} truncate>
                {title}
              </Text>
              <Text size="xs" c="dimmed" flex="1 1 0" truncate>
                {path}
              </Text>
            </Group>
            {buttons.length > 0 && (
              <Group gap={4} mt={5} pl={22}>
                {buttons.map(({ code, description }) => (
                  <Badge key={code} title={code}>
                    {description ?? code}
                  </Badge>
                ))}
              </Group>
            )}
          </Box>
        );
      })}
    </Box>
  );
}

import { Box, Flex, Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  description?: ReactNode;
  children: ReactNode;
}

function Heading({ title, description }: Omit<Props, 'children'>) {
  return (
    <>
      <Title order={2}>{title}</Title>
      {description && (
        <Text size="sm" c="dimmed" mt={4}>
          {description}
        </Text>
      )}
    </>
  );
}

/** A card of a settings form: what it is about on the left, its fields on the right. */
export function FormSection({ children, ...heading }: Props) {
  return (
    <Paper component="section" withBorder p="lg">
      <Flex direction={{ base: 'column', sm: 'row' }} gap={{ base: 'md', sm: 40 }}>
        <Box w={{ sm: '28%' }} flex="none">
          <Heading {...heading} />
        </Box>
        <Stack flex={1} miw={0} maw={720}>
          {children}
        </Stack>
      </Flex>
    </Paper>
  );
}

/** A card with its heading on top. */
export function Section({ children, actions, ...heading }: Props & { actions?: ReactNode }) {
  return (
    <Paper component="section" withBorder p="lg" miw={0}>
      <Group justify="space-between" align="flex-start" mb="md">
        <Box flex="1 1 200px">
          <Heading {...heading} />
        </Box>
        {actions}
      </Group>
      {children}
    </Paper>
  );
}

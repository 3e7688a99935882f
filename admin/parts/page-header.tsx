import { Anchor, Box, Group, Text, Title } from '@mantine/core';
import { IconArrowLeft } from '@tabler/icons-react';
import Head from 'next/head';
import type { ReactNode } from 'react';
import { Link } from '@/navigation/link';

interface Props {
  title: string;
  description?: ReactNode;
  back?: { href: string; label: string };
  icon?: ReactNode;
  badge?: ReactNode;
  /** The screen's main buttons. */
  children?: ReactNode;
}

export function PageHeader({ title, description, back, icon, badge, children }: Props) {
  return (
    <Box mb="lg">
      <Head>
        <title>{`${title} · Doorward`}</title>
      </Head>
      {back && (
        <Anchor component={Link} href={back.href} size="sm" fw={500} display="inline-block" mb="sm">
          <Group gap={4} component="span">
            <IconArrowLeft size={15} />
            {back.label}
          </Group>
        </Anchor>
      )}
      <Group justify="space-between">
        <Group wrap="nowrap" flex="1 1 320px" miw={0}>
          {icon}
          <Box miw={0}>
            <Group gap="sm">
              <Title order={1} lts={-0.4} style={{ overflowWrap: 'anywhere' }}>
                {title}
              </Title>
              {badge}
            </Group>
            {description && (
              <Text component="div" size="sm" c="dimmed" mt={2}>
                {description}
              </Text>
            )}
          </Box>
        </Group>
        {children && <Group gap="xs">{children}</Group>}
      </Group>
    </Box>
  );
}

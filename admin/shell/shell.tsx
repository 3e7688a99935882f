import { AppShell, Box, Burger, Group, NavLink, Text, UnstyledButton } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconLock } from '@tabler/icons-react';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { Link } from '@/navigation/link';
import { EmptyState } from '@/parts/empty-state';
import { Logo } from './logo';
import { useText } from './messages';
import { SECTIONS, type Destination } from './sections';
import { TopBarControls } from './top-bar';
import { useViewer } from './viewer';

export function Shell({ children }: { children: ReactNode }) {
  const text = useText();
  const viewer = useViewer();
  const { pathname } = useRouter();
  const [opened, { toggle, close }] = useDisclosure();
  const isOpen = ({ allowed }: Destination) => allowed?.(viewer) ?? true;
  const current = SECTIONS.flatMap(({ destinations }) => destinations).find(
    ({ path, detail }) => pathname === path || pathname === detail,
  );

  return (
    <AppShell
      header={{ height: 56 }}
      navbar={{ width: 228, breakpoint: 'md', collapsed: { mobile: !opened } }}
      padding={{ base: 'md', md: 'xl' }}
      style={{ '--app-shell-border-color': 'var(--line)' }}
    >
      <AppShell.Header>
        <Group h="100%" px="lg" justify="space-between" wrap="nowrap">
          <Group gap="sm" wrap="nowrap">
            <Burger
              opened={opened}
              onClick={toggle}
              hiddenFrom="md"
              size="sm"
              aria-label={text.toggleNavigation}
            />
            <UnstyledButton component={Link} href="/">
              <Group gap={10} wrap="nowrap">
                <Logo />
                <Text fw={700} fz={18} lts={-0.3}>
                  Doorward
                </Text>
              </Group>
            </UnstyledButton>
          </Group>
          <TopBarControls />
        </Group>
      </AppShell.Header>
      <AppShell.Navbar p="sm" aria-label={text.navigation} style={{ overflowY: 'auto' }}>
        {SECTIONS.filter(({ destinations }) => destinations.some(isOpen)).map(
          ({ label, destinations }) => (
            <Box key={label ?? ''} mb="sm">
              {label && (
                <Text fz={11} fw={600} c="dimmed" tt="uppercase" lts={0.6} px="sm" py={6}>
                  {text[label]}
                </Text>
              )}
              {destinations.filter(isOpen).map((destination) => (
                <NavLink
                  key={destination.path}
                  component={Link}
                  href={destination.path}
                  label={text[destination.label]}
                  leftSection={<destination.icon size={18} stroke={1.7} />}
                  aria-current={destination === current ? 'page' : undefined}
                  onClick={close}
                  py={6}
                />
              ))}
            </Box>
          ),
        )}
      </AppShell.Navbar>
      <AppShell.Main>
        <Box maw={1440} mx="auto">
          {current && !isOpen(current) ? (
            <EmptyState icon={IconLock} title={text.forbidden} hint={text.forbiddenHint} />
          ) : (
            children
          )}
        </Box>
      </AppShell.Main>
    </AppShell>
  );
}

import { Group, Paper, SimpleGrid, Stack, Text, ThemeIcon } from '@mantine/core';
import { IconApps, IconLock, IconShieldCheck, IconSitemap, IconUsers } from '@tabler/icons-react';
import { useData } from '@/api/use-data';
import { HomeCountsDocument, type HomeCountsQuery } from '@/generated/graphql';
import { Link } from '@/navigation/link';
import { Await } from '@/parts/await';
import { EmptyState } from '@/parts/empty-state';
import { PageHeader } from '@/parts/page-header';
import { useViewer } from '@/shell/viewer';
import { Activity } from './activity';
import { Guide } from './guide';
import { useText } from './messages';

const TILES = [
  ['applications', IconApps, 'brand'],
  ['roles', IconShieldCheck, 'teal'],
  ['users', IconUsers, 'blue'],
  ['groups', IconSitemap, 'orange'],
] as const;

export function HomeScreen() {
  const text = useText();
  const { name, can, isOwner } = useViewer();
  const seen = {
    applications: isOwner || can('applications.read'),
    roles: isOwner || can('roles.read'),
    users: can('users.read'),
  };
  const query = useData(HomeCountsDocument, seen);
  const guided = can('applications.write') && can('roles.write') && can('users.write');

  return (
    <>
      <PageHeader title={text.welcome(name)} description={text.intro} />
      <Await query={query}>
        {(counts) => {
          const isEmptyStore = counts.applications?.totalCount === 1 && guided;
          return (
            <Stack>
              {guided && <Guide counts={counts} required={isEmptyStore} />}
              {!isEmptyStore && <Tiles counts={counts} />}
              {!isEmptyStore && can('audit.read') && <Activity />}
              {!seen.applications && !can('audit.read') && (
                <EmptyState icon={IconLock} title={text.noAccess} hint={text.noAccessHint} />
              )}
            </Stack>
          );
        }}
      </Await>
    </>
  );
}

function Tiles({ counts }: { counts: HomeCountsQuery }) {
  const text = useText();
  return (
    <SimpleGrid cols={{ base: 2, sm: 4 }}>
      {TILES.map(
        ([subject, Symbol, color]) =>
          counts[subject] && (
            <Paper
              key={subject}
              component={Link}
              href={`/${subject}`}
              withBorder
              p="md"
              c="inherit"
              className="tile"
            >
              <Group wrap="nowrap" gap="sm">
                <ThemeIcon variant="light" color={color} size={44} radius="md">
                  <Symbol size={22} stroke={1.7} />
                </ThemeIcon>
                <div>
                  <Text fz={24} fw={650} lh={1.15}>
                    {counts[subject].totalCount.toLocaleString('en')}
                  </Text>
                  <Text size="sm" c="dimmed">
                    {text[subject]}
                  </Text>
                </div>
              </Group>
            </Paper>
          ),
      )}
    </SimpleGrid>
  );
}

import { Anchor, Box, Group, SimpleGrid, Text } from '@mantine/core';
import { useData } from '@/api/use-data';
import { HomeActivityDocument } from '@/generated/graphql';
import { address } from '@/navigation/address';
import { Link } from '@/navigation/link';
import { Await } from '@/parts/await';
import { Section } from '@/parts/section';
import { Time } from '@/parts/time';
import { useActionName } from '../audit/action-name';
import { EntryTarget } from '../audit/entry-target';
import { useText } from './messages';
import { SignInChart } from './sign-in-chart';

export function Activity() {
  const text = useText();
  const actionName = useActionName();
  const query = useData(HomeActivityDocument, {});
  return (
    <Await query={query}>
      {({ signInActivity, auditEntries: { nodes } }) => (
        <SimpleGrid cols={{ base: 1, lg: 2 }}>
          <Section title={text.signIns} description={text.lastDays}>
            <SignInChart days={signInActivity} />
          </Section>
          <Section
            title={text.recent}
            actions={
              <Anchor component={Link} href="/audit" size="sm">
                {text.viewAll}
              </Anchor>
            }
          >
            {nodes.length === 0 && (
              <Text size="sm" c="dimmed">
                {text.noChanges}
              </Text>
            )}
            {nodes.map((entry) => (
              <Group
                key={entry.id}
                wrap="nowrap"
                py={7}
                style={{ borderTop: '1px solid var(--line)' }}
              >
                <Box flex={1} miw={0}>
                  <Anchor
                    component={Link}
                    href={address('/audit', { entry: entry.id })}
                    size="sm"
                    fw={500}
                  >
                    {actionName(entry.action)}
                  </Anchor>
                  <EntryTarget entry={entry} />
                </Box>
                <Box ta="right" maw="45%">
                  <Text size="sm" truncate>
                    {entry.actor.name}
                  </Text>
                  <Text size="xs" c="dimmed">
                    <Time value={entry.at} />
                  </Text>
                </Box>
              </Group>
            ))}
          </Section>
        </SimpleGrid>
      )}
    </Await>
  );
}

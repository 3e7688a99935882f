import { Button, Group, Paper, Stack } from '@mantine/core';
import { IconLayoutSidebar } from '@tabler/icons-react';
import { useEffect, useState } from 'react';
import { useData } from '@/api/use-data';
import { UserMenuDocument } from '@/generated/graphql';
import { setUrl, useUrl } from '@/navigation/url-state';
import { Await } from '@/parts/await';
import { EmptyState } from '@/parts/empty-state';
import { Section } from '@/parts/section';
import { UsernameField } from '../users/user-picker';
import { ApplicationChoice, useChosenApplication } from './application-choice';
import { MenuPreview } from './menu-preview';
import { useText } from './messages';

function UserMenu(variables: { resourceId: string; user: string }) {
  const query = useData(UserMenuDocument, variables);
  return <Await query={query}>{({ access }) => <MenuPreview access={access} />}</Await>;
}

export function MenuTab() {
  const text = useText();
  const choice = useChosenApplication();
  const { chosen } = choice;
  const { user = '' } = useUrl();
  const [typed, setTyped] = useState(user);
  useEffect(() => setTyped(user), [user]);
  return (
    <Stack>
      <Paper withBorder p="lg">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            setUrl({ user: typed });
          }}
        >
          <Group align="flex-end">
            <ApplicationChoice choice={choice} flex="1 1 180px" />
            <UsernameField
              label={text.username}
              flex="1 1 180px"
              value={typed}
              onChange={setTyped}
              onOptionSubmit={(name) => setUrl({ user: name })}
            />
            <Button type="submit">{text.show}</Button>
          </Group>
        </form>
      </Paper>
      {chosen && user ? (
        <Section title={text.visibleMenu} description={`${user} · ${chosen.name}`}>
          <UserMenu key={`${chosen.code} ${user}`} resourceId={chosen.resourceId} user={user} />
        </Section>
      ) : (
        <EmptyState icon={IconLayoutSidebar} title={text.menu} hint={text.askMenuHint} />
      )}
    </Stack>
  );
}

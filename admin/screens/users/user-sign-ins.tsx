import { Badge, Button, Group, Text } from '@mantine/core';
import { IconLogin2 } from '@tabler/icons-react';
import { mutate, type Payload } from '@/api/mutate';
import { useData } from '@/api/use-data';
import {
  EndAllSignInsDocument,
  EndSignInDocument,
  SignInsDocument,
  type UserDetailsFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { DataTable } from '@/parts/data-table';
import { EmptyState } from '@/parts/empty-state';
import { usePaging } from '@/parts/paging';
import { Time } from '@/parts/time';
import { review } from '@/review/review';
import { useViewer } from '@/shell/viewer';
import { browserName } from '../../../server/accounts/browser-name';
import { useText } from './account-messages';

export function UserSignIns({ user: { id: user, username } }: { user: UserDetailsFragment }) {
  const text = useText();
  const words = useWords();
  const mayWrite = useViewer().can('users.write');
  const paging = usePaging();
  const query = useData(SignInsDocument, { user, ...paging.variables });
  const signOut = (intro: string, run: (dryRun: boolean) => Promise<Payload>) =>
    void review({
      title: text.signOutTitle(username),
      intro,
      confirmLabel: text.signOut,
      success: text.signedOut,
      danger: true,
      run,
    });

  return (
    <DataTable
      label={text.signIns}
      query={query}
      rows={query.data?.user?.signIns}
      rowKey={({ id }) => id}
      paging={paging}
      empty={<EmptyState icon={IconLogin2} title={text.noSignIns} />}
      toolbar={
        <>
          <Text size="sm" c="dimmed" flex={1} pl={4}>
            {text.signInsHint}
          </Text>
          {mayWrite && (
            <Button
              variant="default"
              onClick={() =>
                signOut(text.signOutAllIntro, (dryRun) =>
                  mutate(EndAllSignInsDocument, { user, dryRun }),
                )
              }
            >
              {text.signOutAll}
            </Button>
          )}
        </>
      }
      columns={[
        {
          header: words.application,
          cell: ({ application, secondFactor }) => (
            <Group gap="xs">
              <Text size="sm" fw={600}>
                {application?.name ?? text.singleSignOn}
              </Text>
              {secondFactor && <Badge color="teal">{text.secondFactor}</Badge>}
            </Group>
          ),
        },
        {
          header: text.device,
          cell: ({ address, userAgent }) => (
            <>
              <span className="mono">{address}</span>
              <Text size="xs" c="dimmed" maw={260} lineClamp={1} title={userAgent ?? undefined}>
                {browserName(userAgent) || userAgent}
              </Text>
            </>
          ),
        },
        {
          header: text.lastActiveAt,
          cell: ({ signedInAt, lastActiveAt }) => (
            <>
              <Time value={lastActiveAt ?? signedInAt} />
              <Text size="xs" c="dimmed">
                {text.signedInAt} <Time value={signedInAt} />
              </Text>
            </>
          ),
        },
        mayWrite && {
          cell: ({ id, application }) => (
            <Button
              variant="subtle"
              size="compact-sm"
              onClick={() =>
                signOut(
                  application ? text.signOutIntro(application.name) : text.signOutBrowserIntro,
                  (dryRun) => mutate(EndSignInDocument, { user, signIn: id, dryRun }),
                )
              }
            >
              {text.signOut}
            </Button>
          ),
        },
      ]}
    />
  );
}

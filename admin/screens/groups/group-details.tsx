import { Button, Group, Stack, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { mutate } from '@/api/mutate';
import {
  DeleteGroupDocument,
  RemoveGroupMembersDocument,
  type GroupDetailsFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { ActionMenu } from '@/parts/action-menu';
import { BadgeLinks, roleAddress } from '@/parts/name-links';
import { Section } from '@/parts/section';
import { review } from '@/review/review';
import { useRecordActions } from '@/review/use-record-actions';
import { useViewer } from '@/shell/viewer';
import { MemberTable } from '../users/member-table';
import { AddMembersDialog } from './add-members-dialog';
import { useText } from './messages';

interface Props {
  group: GroupDetailsFragment;
  groups: readonly GroupDetailsFragment[];
}

function lineage({ group, groups }: Props): GroupDetailsFragment[] {
  const parent = groups.find(({ code }) => code === group.parent?.code);
  return parent ? [group, ...lineage({ group: parent, groups })] : [group];
}

export function GroupDetails({ group, groups }: Props) {
  const text = useText();
  const { deletion } = useRecordActions();
  const words = useWords();
  const mayWrite = useViewer().can('users.write');

  const remove = deletion(
    {
      title: text.deleteTitle(group.name),
      intro: text.deleteIntro,
      success: text.deleted,
      run: (dryRun) => mutate(DeleteGroupDocument, { group: group.code, dryRun }),
    },
    () => setUrl({ code: group.parent?.code, q: null, after: null }, { replace: true }),
  );

  const actions = mayWrite && (
    <Group gap="xs">
      <Button variant="default" onClick={() => setUrl({ dialog: 'edit' })}>
        {words.edit}
      </Button>
      <ActionMenu
        large
        name={group.name}
        actions={[
          {
            label: text.createChild,
            icon: IconPlus,
            onClick: () => setUrl({ dialog: 'subgroup' }),
          },
          remove,
        ]}
      />
    </Group>
  );

  return (
    <Stack flex={1} miw={0}>
      <Section
        title={group.name}
        description={[group.code, group.description].filter(Boolean).join(' · ')}
        actions={actions}
      >
        <Stack gap="xs">
          {lineage({ group, groups })
            .filter((holder) => holder === group || holder.roles.length > 0)
            .map((holder) => (
              <Group key={holder.id} gap="sm" wrap="nowrap">
                <Text size="sm" c="dimmed" w={140} flex="none" truncate>
                  {holder === group ? words.roles : text.inheritedFrom(holder.name)}
                </Text>
                <BadgeLinks items={holder.roles} addressOf={roleAddress} limit={Infinity} />
              </Group>
            ))}
        </Stack>
      </Section>
      <MemberTable
        of={{ group: group.code }}
        empty={text.noMembers}
        addDialog={<AddMembersDialog title={text.addMembers(group.name)} group={group.code} />}
        onRemove={({ id, username }) =>
          void review({
            title: text.removeMember(username, group.name),
            confirmLabel: words.remove,
            danger: true,
            run: (dryRun) =>
              mutate(RemoveGroupMembersDocument, { group: group.code, users: [id], dryRun }),
          })
        }
      />
    </Stack>
  );
}

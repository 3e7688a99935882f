import { Group, Stack, Text } from '@mantine/core';
import { mutate } from '@/api/mutate';
import { RevokeRolesDocument, type RoleDetailsFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { BadgeLinks, groupAddress } from '@/parts/name-links';
import { review } from '@/review/review';
import { AssignDialog } from '../users/assign-dialog';
import { MemberTable } from '../users/member-table';
import { useText } from './messages';

export function RoleMembers({ role }: { role: RoleDetailsFragment }) {
  const text = useText();
  const words = useWords();
  return (
    <Stack>
      {role.groups.length > 0 && (
        <Group gap="xs">
          <Text size="sm">{text.viaGroups(role.groups.length)}</Text>
          <BadgeLinks items={role.groups} addressOf={groupAddress} limit={20} />
        </Group>
      )}
      <MemberTable
        of={{ role: role.code }}
        empty={text.noMembers}
        addDialog={<AssignDialog title={text.addMembers(role.name)} roles={[role.code]} />}
        onRemove={({ id, username }) =>
          void review({
            title: text.removeMember(username, role.name),
            confirmLabel: words.remove,
            danger: true,
            run: (dryRun) =>
              mutate(RevokeRolesDocument, { users: [id], roles: [role.code], dryRun }),
          })
        }
      />
    </Stack>
  );
}

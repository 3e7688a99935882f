import { ActionIcon, Badge, Button, Group } from '@mantine/core';
import { IconPlus, IconUsers, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData } from '@/api/use-data';
import { UsersDocument, type UserRowFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { StatusBadge } from '@/parts/badges';
import { DataTable } from '@/parts/data-table';
import { EmptyState } from '@/parts/empty-state';
import { usePaging } from '@/parts/paging';
import { SearchBox } from '@/parts/search-box';
import { Time } from '@/parts/time';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';
import { UserName } from './user-name';

interface Props {
  of: { role?: string; group?: string };
  empty: string;
  /** Shown while `dialog=add` is in the URL. */
  addDialog: ReactNode;
  onRemove: (user: UserRowFragment) => void;
}

/** The direct members of a role or a group. */
export function MemberTable({ of, empty, addDialog, onRemove }: Props) {
  const text = useText();
  const words = useWords();
  const { q, dialog } = useUrl();
  const mayWrite = useViewer().can('users.write');
  const paging = usePaging();
  const query = useData(UsersDocument, { ...of, search: q, ...paging.variables });
  const assignmentOf = (user: UserRowFragment) =>
    user.assignments.find(({ role }) => role.code === of.role);
  const dateColumn = (date: 'startsAt' | 'endsAt') =>
    of.role !== undefined && {
      header: text[date],
      cell(user: UserRowFragment) {
        const moment = assignmentOf(user)?.[date];
        return moment ? <Time value={moment} /> : '–';
      },
    };
  return (
    <>
      <DataTable
        label={text.members}
        query={query}
        rows={query.data?.users}
        rowKey={({ id }) => id}
        paging={paging}
        filtered={!!q}
        empty={<EmptyState icon={IconUsers} title={empty} />}
        toolbar={
          <>
            <SearchBox label={text.search} />
            {mayWrite && (
              <Button
                ml="auto"
                leftSection={<IconPlus size={16} />}
                onClick={() => setUrl({ dialog: 'add' })}
              >
                {text.addMembers}
              </Button>
            )}
          </>
        }
        columns={[
          { header: text.user, cell: (user) => <UserName user={user} /> },
          dateColumn('startsAt'),
          dateColumn('endsAt'),
          {
            header: words.status,
            cell: (user) => (
              <Group gap={4}>
                <StatusBadge enabled={user.enabled} />
                {assignmentOf(user)?.inForce === false && (
                  <Badge color="orange">{text.notInForce}</Badge>
                )}
              </Group>
            ),
          },
          mayWrite && {
            cell: (user) => (
              <ActionIcon
                aria-label={text.removeMember(user.username)}
                onClick={() => onRemove(user)}
              >
                <IconX size={16} />
              </ActionIcon>
            ),
          },
        ]}
      />
      {mayWrite && dialog === 'add' && addDialog}
    </>
  );
}

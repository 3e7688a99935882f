import { Button, Checkbox, Group, Paper, Text } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { IconUsers } from '@tabler/icons-react';
import { useState } from 'react';
import { useData } from '@/api/use-data';
import { UsersDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { navigate } from '@/navigation/navigate';
import { setUrl, useUrl } from '@/navigation/url-state';
import { ActionMenu } from '@/parts/action-menu';
import { StatusBadge } from '@/parts/badges';
import { DataTable } from '@/parts/data-table';
import { EmptyState } from '@/parts/empty-state';
import { BadgeLinks, groupAddress, roleAddress, userAddress } from '@/parts/name-links';
import { usePaging } from '@/parts/paging';
import { useViewer } from '@/shell/viewer';
import { AddMembersDialog } from '../groups/add-members-dialog';
import { AssignDialog } from './assign-dialog';
import { useText } from './messages';
import { useUserActions } from './use-user-actions';
import { UserFilters } from './user-filters';
import { UserName } from './user-name';

function BulkActions({ users, onDone }: { users: string[]; onDone: () => void }) {
  const text = useText();
  const { dialog } = useUrl();
  return (
    <>
      {users.length > 0 && (
        <Paper withBorder shadow="lg" p="sm" mt="md" pos="sticky" bottom={16}>
          <Group gap="xs">
            <Text size="sm" pl="xs" role="status">
              {text.selected(users.length)}
            </Text>
            <Button variant="subtle" mr="auto" onClick={onDone}>
              {text.clearSelection}
            </Button>
            <Button variant="default" onClick={() => setUrl({ dialog: 'group' })}>
              {text.addToGroup}
            </Button>
            <Button variant="default" onClick={() => setUrl({ dialog: 'revoke' })}>
              {text.revoke}
            </Button>
            <Button onClick={() => setUrl({ dialog: 'assign' })}>{text.assign}</Button>
          </Group>
        </Paper>
      )}
      {dialog === 'assign' && <AssignDialog title={text.assign} users={users} onDone={onDone} />}
      {dialog === 'revoke' && (
        <AssignDialog title={text.revoke} users={users} onDone={onDone} revoke />
      )}
      {dialog === 'group' && (
        <AddMembersDialog title={text.addToGroup} users={users} onDone={onDone} />
      )}
    </>
  );
}

export function UserList() {
  const text = useText();
  const words = useWords();
  const { q, role, group, status } = useUrl();
  const mayWrite = useViewer().can('users.write');
  const wide = useMediaQuery('(min-width: 75em)', true, { getInitialValueInEffect: false });
  const paging = usePaging();
  const enabled = status ? status === 'enabled' : undefined;
  const query = useData(UsersDocument, { search: q, role, group, enabled, ...paging.variables });
  const actionsOf = useUserActions();

  // A selection outlives paging and searching, so that it can be gathered from many pages.
  const [selected, setSelected] = useState<string[]>([]);
  const onPage = query.data?.users.nodes.map(({ username }) => username) ?? [];
  function selector(names: string[], label: string) {
    const count = names.filter((name) => selected.includes(name)).length;
    const others = selected.filter((name) => !names.includes(name));
    const all = count === names.length;
    return (
      <Checkbox
        size="xs"
        radius="sm"
        aria-label={label}
        checked={all}
        indeterminate={count > 0 && !all}
        onChange={() => setSelected(all ? others : [...others, ...names])}
      />
    );
  }

  return (
    <>
      <DataTable
        label={text.title}
        query={query}
        rows={query.data?.users}
        rowKey={({ id }) => id}
        paging={paging}
        filtered={!!(q ?? role ?? group ?? status)}
        toolbar={<UserFilters />}
        empty={<EmptyState icon={IconUsers} title={text.empty} />}
        onRowClick={({ id }) => navigate(userAddress(id))}
        columns={[
          mayWrite && {
            header: selector(onPage, text.selectAll),
            width: 1,
            cell: ({ username }) => selector([username], text.select(username)),
          },
          { header: text.user, cell: (user) => <UserName user={user} /> },
          wide && {
            header: text.contact,
            cell: ({ email, phone }) => (
              <>
                <Text size="sm" truncate maw="20vw">
                  {email ?? phone ?? '–'}
                </Text>
                {email && phone && (
                  <Text size="xs" c="dimmed">
                    {phone}
                  </Text>
                )}
              </>
            ),
          },
          {
            header: words.roles,
            cell: ({ assignments }) => (
              <BadgeLinks
                items={assignments.map((one) => ({ ...one.role, muted: !one.inForce }))}
                addressOf={roleAddress}
              />
            ),
          },
          {
            header: text.groups,
            cell: ({ groups }) => <BadgeLinks items={groups} addressOf={groupAddress} limit={2} />,
          },
          { header: words.status, cell: (user) => <StatusBadge enabled={user.enabled} /> },
          mayWrite && {
            cell: (user) => <ActionMenu name={user.username} actions={actionsOf(user)} />,
          },
        ]}
      />
      {mayWrite && <BulkActions users={selected} onDone={() => setSelected([])} />}
    </>
  );
}

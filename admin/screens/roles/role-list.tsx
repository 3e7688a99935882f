import { IconShieldCheck } from '@tabler/icons-react';
import { useData } from '@/api/use-data';
import { RolesDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { navigate } from '@/navigation/navigate';
import { useUrl } from '@/navigation/url-state';
import { ActionMenu } from '@/parts/action-menu';
import { DataTable } from '@/parts/data-table';
import { EmptyState } from '@/parts/empty-state';
import { BadgeLinks, NameLink, roleAddress } from '@/parts/name-links';
import { usePaging } from '@/parts/paging';
import { SearchBox } from '@/parts/search-box';
import { useText } from './messages';
import { RoleBadges } from './role-badges';
import { useRoleActions } from './use-role-actions';

export function RoleList() {
  const text = useText();
  const words = useWords();
  const { q } = useUrl();
  const paging = usePaging();
  const query = useData(RolesDocument, { search: q, ...paging.variables });
  const actionsOf = useRoleActions();
  return (
    <DataTable
      label={words.roles}
      query={query}
      rows={query.data?.roles}
      rowKey={({ code }) => code}
      paging={paging}
      filtered={!!q}
      toolbar={<SearchBox label={text.search} />}
      empty={<EmptyState icon={IconShieldCheck} title={text.empty} hint={text.description} />}
      onRowClick={({ code }) => navigate(roleAddress(code))}
      columns={[
        {
          header: words.name,
          cell: ({ code, name, description }) => (
            <NameLink
              href={roleAddress(code)}
              name={name}
              detail={description ? `${code} · ${description}` : code}
            />
          ),
        },
        {
          header: text.includes,
          cell: (role) => <BadgeLinks items={role.includes} addressOf={roleAddress} />,
        },
        { header: text.permissions, cell: (role) => role.permissions.length.toLocaleString('en') },
        { header: text.members, cell: (role) => role.memberCount.toLocaleString('en') },
        { header: words.status, cell: (role) => <RoleBadges role={role} /> },
        { cell: (role) => <ActionMenu name={role.name} actions={actionsOf(role)} /> },
      ]}
    />
  );
}

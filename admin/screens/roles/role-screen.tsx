import { useData } from '@/api/use-data';
import { RoleDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { navigate } from '@/navigation/navigate';
import { useUrl } from '@/navigation/url-state';
import { ActionMenu } from '@/parts/action-menu';
import { Await } from '@/parts/await';
import { NotFound } from '@/parts/not-found';
import { PageHeader } from '@/parts/page-header';
import { UrlTabs } from '@/parts/url-tabs';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';
import { RoleBadges } from './role-badges';
import { RoleMatrix } from './role-matrix';
import { RoleMembers } from './role-members';
import { RoleSettings } from './role-settings';
import { useRoleActions } from './use-role-actions';

export function RoleScreen() {
  const text = useText();
  const words = useWords();
  const viewer = useViewer();
  const query = useData(RoleDocument, { code: useUrl().code ?? '' });
  const actionsOf = useRoleActions(() => navigate('/roles', { force: true, replace: true }));
  return (
    <Await query={query}>
      {({ role }) =>
        role ? (
          <div key={role.id}>
            <PageHeader
              title={role.name}
              back={{ href: '/roles', label: words.roles }}
              badge={<RoleBadges role={role} />}
              description={
                <>
                  <span className="mono">{role.code}</span>
                  {role.description && ` · ${role.description}`}
                </>
              }
            >
              <ActionMenu large name={role.name} actions={actionsOf(role)} />
            </PageHeader>
            <UrlTabs
              keep={['code', 'application']}
              tabs={[
                {
                  value: 'permissions',
                  label: text.permissions,
                  content: <RoleMatrix only={role.code} />,
                },
                viewer.can('users.read') && {
                  value: 'members',
                  label: text.members,
                  content: <RoleMembers role={role} />,
                },
                { value: 'settings', label: text.settings, content: <RoleSettings role={role} /> },
              ]}
            />
          </div>
        ) : (
          <NotFound />
        )
      }
    </Await>
  );
}

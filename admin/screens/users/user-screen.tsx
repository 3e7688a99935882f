import { useData } from '@/api/use-data';
import { UserDocument } from '@/generated/graphql';
import { navigate } from '@/navigation/navigate';
import { useUrl } from '@/navigation/url-state';
import { ActionMenu } from '@/parts/action-menu';
import { Await } from '@/parts/await';
import { StatusBadge } from '@/parts/badges';
import { NotFound } from '@/parts/not-found';
import { PageHeader } from '@/parts/page-header';
import { UrlTabs } from '@/parts/url-tabs';
import { useText } from './messages';
import { useUserActions } from './use-user-actions';
import { UserAccess } from './user-access';
import { UserAvatar } from './user-name';
import { UserProfile } from './user-profile';
import { UserRoles } from './user-roles';
import { UserSecurity } from './user-security';
import { UserSignIns } from './user-sign-ins';

export function UserScreen() {
  const text = useText();
  const query = useData(UserDocument, { user: useUrl().id ?? '' });
  const actionsOf = useUserActions(() => navigate('/users', { force: true, replace: true }));
  return (
    <Await query={query}>
      {({ user }) =>
        user ? (
          <div key={user.id}>
            <PageHeader
              title={user.displayName ?? user.username}
              description={[user.displayName && user.username, user.email, user.phone]
                .filter(Boolean)
                .join(' · ')}
              back={{ href: '/users', label: text.title }}
              icon={<UserAvatar user={user} size={52} />}
              badge={<StatusBadge enabled={user.enabled} />}
            >
              <ActionMenu large name={user.username} actions={actionsOf(user)} />
            </PageHeader>
            <UrlTabs
              keep={['id']}
              tabs={[
                { value: 'profile', label: text.profile, content: <UserProfile user={user} /> },
                { value: 'roles', label: text.rolesAndGroups, content: <UserRoles user={user} /> },
                { value: 'access', label: text.access, content: <UserAccess user={user} /> },
                { value: 'security', label: text.security, content: <UserSecurity user={user} /> },
                { value: 'sign-ins', label: text.signIns, content: <UserSignIns user={user} /> },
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

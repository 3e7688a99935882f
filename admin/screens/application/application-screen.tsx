import { Badge } from '@mantine/core';
import { useData } from '@/api/use-data';
import { OneApplicationDocument, type ApplicationDetailsFragment } from '@/generated/graphql';
import { useUrl } from '@/navigation/url-state';
import { Await } from '@/parts/await';
import { StatusBadge } from '@/parts/badges';
import { NotFound } from '@/parts/not-found';
import { PageHeader } from '@/parts/page-header';
import { UrlTabs } from '@/parts/url-tabs';
import { useViewer } from '@/shell/viewer';
import { ApiRulesTab } from '../api-rules/api-rules-tab';
import { ApplicationIcon } from '../applications/application-icon';
import { useText as useListText } from '../applications/messages';
import { PagesTab } from '../pages/pages-tab';
import { PermissionsTab } from '../permissions/permissions-tab';
import { ApplicationSignInTab } from '../sign-in-page/application-sign-in-tab';
import { WebhooksTab } from '../webhooks/webhooks-tab';
import { ApplicationActions } from './application-actions';
import { useText } from './messages';
import { OverviewTab } from './overview-tab';
import { SettingsTab } from './settings-tab';

export function ApplicationScreen() {
  const { code = '' } = useUrl();
  return <OneApplication key={code} code={code} />;
}

function OneApplication({ code }: { code: string }) {
  const query = useData(OneApplicationDocument, { code });
  return (
    <Await query={query}>
      {({ application, issuer }) =>
        application ? <Details application={application} issuer={issuer} /> : <NotFound />
      }
    </Await>
  );
}

function Details({
  application,
  issuer,
}: {
  application: ApplicationDetailsFragment;
  issuer: string;
}) {
  const text = useText();
  const list = useListText();
  const { code, builtIn } = application;
  const manages = useViewer().can('applications.write', code);
  const editable = manages && !builtIn;

  return (
    <>
      <PageHeader
        title={application.name}
        description={
          builtIn
            ? text.builtInNote
            : (application.description ?? <span className="mono">{code}</span>)
        }
        back={{ href: '/applications', label: list.title }}
        icon={<ApplicationIcon application={application} size={52} />}
        badge={
          builtIn ? (
            <Badge color="gray">{list.builtIn}</Badge>
          ) : (
            <StatusBadge enabled={application.enabled} />
          )
        }
      >
        {editable && <ApplicationActions application={application} />}
      </PageHeader>
      <UrlTabs
        keep={['code']}
        tabs={[
          !builtIn && {
            value: 'overview',
            label: text.overview,
            content: <OverviewTab application={application} issuer={issuer} editable={editable} />,
          },
          {
            value: 'settings',
            label: text.settings,
            content: <SettingsTab application={application} editable={manages} />,
          },
          !builtIn && {
            value: 'pages',
            label: list.pages,
            content: <PagesTab application={code} editable={editable} />,
          },
          {
            value: 'api-rules',
            label: list.apiRules,
            content: <ApiRulesTab application={code} editable={editable} />,
          },
          {
            value: 'permissions',
            label: list.permissions,
            content: <PermissionsTab application={code} />,
          },
          {
            value: 'sign-in-page',
            label: text.signInPage,
            content: <ApplicationSignInTab application={application} editable={manages} />,
          },
          !builtIn && {
            value: 'webhooks',
            label: text.webhooks,
            content: <WebhooksTab application={code} editable={editable} />,
          },
        ]}
      />
    </>
  );
}

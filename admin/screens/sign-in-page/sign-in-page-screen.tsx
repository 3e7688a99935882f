import { mutate } from '@/api/mutate';
import { useData } from '@/api/use-data';
import { SignInSettingsDocument, UpdateSettingsDocument } from '@/generated/graphql';
import { Await } from '@/parts/await';
import { PageHeader } from '@/parts/page-header';
import { UrlTabs } from '@/parts/url-tabs';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';
import { SigningKeysTab } from './signing-keys-tab';
import { StyleEditor } from './style-editor';

export function SignInPageScreen() {
  const text = useText();
  const editable = useViewer().can('settings.write');
  const query = useData(SignInSettingsDocument, {});
  const look = (
    <Await query={query}>
      {({ settings }) => (
        <StyleEditor
          style={settings.signInPage}
          version={settings.version}
          editable={editable}
          save={(signInPage, expectedVersion) =>
            mutate(UpdateSettingsDocument, { signInPage, expectedVersion })
          }
        />
      )}
    </Await>
  );
  return (
    <>
      <PageHeader title={text.title} description={text.intro} />
      <UrlTabs
        tabs={[
          { value: 'look', label: text.look, content: look },
          { value: 'keys', label: text.keys, content: <SigningKeysTab editable={editable} /> },
        ]}
      />
    </>
  );
}

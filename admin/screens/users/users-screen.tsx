import { Button } from '@mantine/core';
import { IconPlus, IconUpload } from '@tabler/icons-react';
import { fetchData } from '@/api/use-data';
import { ExportUsersDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { DownloadButton } from '@/parts/download-button';
import { PageHeader } from '@/parts/page-header';
import { useViewer } from '@/shell/viewer';
import { CreateUserDialog } from './create-user-dialog';
import { ImportUsersDialog } from './import-users-dialog';
import { useText } from './messages';
import { UserList } from './user-list';

export function UsersScreen() {
  const text = useText();
  const words = useWords();
  const { dialog } = useUrl();
  const mayWrite = useViewer().can('users.write');
  return (
    <>
      <PageHeader title={text.title} description={text.description}>
        <DownloadButton
          name="users.csv"
          content={async () => (await fetchData(ExportUsersDocument, {})).exportUsers}
        >
          {words.export}
        </DownloadButton>
        {mayWrite && (
          <>
            <Button
              variant="default"
              leftSection={<IconUpload size={16} />}
              onClick={() => setUrl({ dialog: 'import' })}
            >
              {words.import}
            </Button>
            <Button
              leftSection={<IconPlus size={16} />}
              onClick={() => setUrl({ dialog: 'create' })}
            >
              {text.create}
            </Button>
          </>
        )}
      </PageHeader>
      <UserList />
      {mayWrite && dialog === 'create' && <CreateUserDialog />}
      {mayWrite && dialog === 'import' && <ImportUsersDialog />}
    </>
  );
}

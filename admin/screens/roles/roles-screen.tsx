import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { PageHeader } from '@/parts/page-header';
import { UrlTabs } from '@/parts/url-tabs';
import { CreateRoleDialog } from './create-role-dialog';
import { useText } from './messages';
import { RoleList } from './role-list';
import { RoleMatrix } from './role-matrix';
import { useMayWriteRoles } from './use-role-actions';

export function RolesScreen() {
  const text = useText();
  const words = useWords();
  const { dialog } = useUrl();
  const mayWrite = useMayWriteRoles();
  return (
    <>
      <PageHeader title={words.roles} description={text.description}>
        {mayWrite && (
          <Button leftSection={<IconPlus size={16} />} onClick={() => setUrl({ dialog: 'create' })}>
            {text.create}
          </Button>
        )}
      </PageHeader>
      <UrlTabs
        tabs={[
          { value: 'list', label: text.list, content: <RoleList /> },
          { value: 'matrix', label: text.matrix, content: <RoleMatrix /> },
        ]}
      />
      {mayWrite && dialog === 'create' && <CreateRoleDialog />}
    </>
  );
}

import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { PageHeader } from '@/parts/page-header';
import { UrlTabs } from '@/parts/url-tabs';
import { useViewer } from '@/shell/viewer';
import { CreateRoleDialog } from './create-role-dialog';
import { useText } from './messages';
import { RoleList } from './role-list';
import { RoleMatrix } from './role-matrix';

export function RolesScreen() {
  const text = useText();
  const words = useWords();
  const { dialog } = useUrl();
  const viewer = useViewer();
  const mayCreate = viewer.can('roles.write') || viewer.isOwner;
  return (
    <>
      <PageHeader title={words.roles} description={text.description}>
        {mayCreate && (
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
      {mayCreate && dialog === 'create' && <CreateRoleDialog />}
    </>
  );
}

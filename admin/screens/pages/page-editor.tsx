import { Stack } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { mutate, notifyDone } from '@/api/mutate';
import { EditForm } from '@/forms/edit-form';
import { useEditor } from '@/forms/use-editor';
import {
  DeletePageDocument,
  UpdatePageDocument,
  type EditedPageFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { ActionMenu } from '@/parts/action-menu';
import { pageTitle } from '@/parts/page-title';
import { Section } from '@/parts/section';
import { useRecordActions } from '@/review/use-record-actions';
import { ButtonList } from './button-list';
import { useText } from './messages';
import { inputOf, PageFields, usePageRules, valuesOf } from './page-fields';

export interface PageProps {
  application: string;
  page: EditedPageFragment;
  editable: boolean;
}

export function PageEditor({ application, page, editable }: PageProps) {
  const text = useText();
  const { deletion } = useRecordActions();
  const words = useWords();
  const title = pageTitle(page);
  const initial = valuesOf(page);
  const editor = useEditor({
    initial,
    version: page.version,
    validate: usePageRules(),
    survives: ['q', 'dialog', 'button'],
    save: (values, expectedVersion) =>
      mutate(UpdatePageDocument, {
        application,
        page: page.key,
        ...inputOf(values, page),
        expectedVersion,
      }),
    onSaved(saved) {
      notifyDone(words.saved);
      setUrl({ page: saved.page?.key }, { force: true, replace: true });
    },
  });

  const remove = deletion(
    {
      title: text.deleteTitle(title),
      intro: text.deletePageIntro,
      success: text.deleted,
      run: (dryRun) => mutate(DeletePageDocument, { application, page: page.key, dryRun }),
    },
    () => setUrl({ page: null }, { force: true, replace: true }),
  );

  const actions = editable && (
    <ActionMenu
      name={title}
      actions={[
        { label: text.addChild, icon: IconPlus, onClick: () => setUrl({ dialog: 'add-child' }) },
        remove,
      ]}
    />
  );
  return (
    <Stack>
      <Section
        title={title}
        description={page.fullPath && <span className="mono">{page.fullPath}</span>}
        actions={actions}
      >
        <EditForm editor={editor} readOnly={!editable}>
          <PageFields form={editor.form} withExtra={initial.extra !== '{}'} readOnly={!editable} />
        </EditForm>
      </Section>
      <ButtonList application={application} page={page} editable={editable} />
    </Stack>
  );
}

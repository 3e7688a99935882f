import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { CreatePageDocument, type EditedPageFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { pageTitle } from '@/parts/page-title';
import { useText } from './messages';
import { inputOf, PageFields, usePageRules, valuesOf } from './page-fields';

export function AddPageDialog({
  application,
  parent,
}: {
  application: string;
  parent?: EditedPageFragment;
}) {
  const text = useText();
  const words = useWords();
  const editor = useEditor({
    initial: valuesOf(),
    validate: usePageRules(),
    save: (values) =>
      mutate(CreatePageDocument, { application, parent: parent?.key, ...inputOf(values) }),
    onSaved: ({ page }) => setUrl({ dialog: null, q: null, page: page?.key }, { force: true }),
  });
  return (
    <FormDialog
      title={parent ? text.addUnder(pageTitle(parent)) : text.addPage}
      editor={editor}
      submitLabel={words.add}
      onClose={() => setUrl({ dialog: null })}
    >
      <PageFields form={editor.form} />
    </FormDialog>
  );
}

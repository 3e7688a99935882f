import { Modal } from '@mantine/core';
import { mutate } from '@/api/mutate';
import { useData } from '@/api/use-data';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { ImportPagesDocument, PagesAsJsonDocument } from '@/generated/graphql';
import { setUrl } from '@/navigation/url-state';
import { LoadFailed } from '@/parts/await';
import { CodeEditor } from '@/parts/code-editor';
import { review } from '@/review/review';
import { useText as useImportText } from '../importing/messages';
import { useText } from './messages';

const close = (force = false) => setUrl({ dialog: null }, { force });

export function JsonDialog({ application }: { application: string }) {
  const text = useText();
  const query = useData(PagesAsJsonDocument, { application });
  if (query.data) return <JsonForm application={application} json={query.data.exportPages} />;
  return (
    query.error && (
      <Modal opened title={text.editJson} onClose={close}>
        <LoadFailed query={query} />
      </Modal>
    )
  );
}

function JsonForm({ application, json }: { application: string; json: string }) {
  const text = useText();
  const { preview } = useImportText();
  const editor = useEditor({
    initial: { file: json },
    save: ({ file }) =>
      review({
        title: text.reviewTitle,
        returnErrors: true,
        run: (dryRun) =>
          mutate(ImportPagesDocument, {
            application,
            file: { name: 'edited.json', text: file },
            prune: true,
            dryRun,
          }),
      }),
    onSaved: () => close(true),
  });
  return (
    <FormDialog
      title={text.editJson}
      size={900}
      editor={editor}
      submitLabel={preview}
      onClose={() => close()}
    >
      <CodeEditor
        label={text.tree}
        hideLabel
        description={text.jsonHint}
        language="json"
        height="60vh"
        {...editor.form.getInputProps('file')}
      />
    </FormDialog>
  );
}

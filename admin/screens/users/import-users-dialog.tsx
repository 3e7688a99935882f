import { Checkbox, Text, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { ImportUsersDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { FileDrop, type ChosenFile } from '@/parts/file-drop';
import { review } from '@/review/review';
import { useText } from './messages';

export function ImportUsersDialog() {
  const text = useText();
  const words = useWords();
  const editor = useEditor({
    initial: { file: null as ChosenFile | null, sheet: '', clearBlanks: false },
    validate: { file: isNotEmpty(words.required) },
    // Errors stay in the review, which lists every faulty row; a field would show only the first.
    save: ({ file, sheet, clearBlanks }) =>
      review({
        title: text.importTitle,
        confirmLabel: words.import,
        success: text.imported,
        run: (dryRun) =>
          mutate(ImportUsersDocument, {
            file: file ?? {},
            sheet: (isWorkbook(file) && sheet) || null,
            clearBlanks,
            dryRun,
          }),
        summary: ({ userCount = 0 }) => <Text size="sm">{text.importCount(userCount)}</Text>,
      }),
    onSaved: () => setUrl({ dialog: null }, { force: true }),
  });
  const { getInputProps, values } = editor.form;
  return (
    <FormDialog
      title={text.importTitle}
      submitLabel={text.continue}
      editor={editor}
      onClose={() => setUrl({ dialog: null })}
    >
      <FileDrop hint={text.importHint} {...getInputProps('file')} />
      {isWorkbook(values.file) && (
        <TextInput label={text.sheet} description={text.sheetHint} {...getInputProps('sheet')} />
      )}
      <Checkbox label={text.clearBlanks} {...getInputProps('clearBlanks', { type: 'checkbox' })} />
    </FormDialog>
  );
}

const isWorkbook = (file: ChosenFile | null): boolean => /\.xlsx$/i.test(file?.name ?? '');

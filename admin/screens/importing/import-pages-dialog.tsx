import { Checkbox, SimpleGrid, Text, TextInput } from '@mantine/core';
import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { ImportPagesDocument, type FieldMappingInput } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { FileDrop, type ChosenFile } from '@/parts/file-drop';
import { review } from '@/review/review';
import { useText } from './messages';
import { ReadingOptions } from './reading-options';

const MAPPED_FIELDS = [
  'list',
  'children',
  'id',
  'parentId',
  'path',
  'name',
  'component',
  'redirect',
  'buttons',
  'buttonCode',
  'buttonType',
] as const;

export function ImportPagesDialog({ application }: { application: string }) {
  const text = useText();
  const words = useWords();
  const editor = useEditor({
    initial: {
      file: null as ChosenFile | null,
      encoding: '',
      prune: false,
      mapping: {} as FieldMappingInput,
    },
    validate: { file: (file) => (file ? null : text.chooseFirst) },
    save: ({ file, encoding, prune, mapping }) =>
      review({
        title: text.reviewTitle,
        confirmLabel: words.import,
        success: text.imported,
        returnErrors: true,
        run: (dryRun) =>
          mutate(ImportPagesDocument, {
            application,
            file: { ...file, encoding: encoding || undefined },
            prune,
            mapping,
            dryRun,
          }),
        summary: ({ pageCount = 0, buttonCount = 0 }) => (
          <Text size="sm">{text.pagesFound(pageCount, buttonCount)}</Text>
        ),
      }),
    onSaved: () => setUrl({ dialog: null }, { force: true }),
  });
  const { getInputProps: field, values, errors, setFieldValue } = editor.form;

  return (
    <FormDialog
      title={text.importRoutes}
      editor={editor}
      submitLabel={text.preview}
      onClose={() => setUrl({ dialog: null })}
    >
      <FileDrop hint={text.routesHint} {...field('file')} />
      <Checkbox label={text.prunePages} {...field('prune', { type: 'checkbox' })} />
      <ReadingOptions encoding={field('encoding')}>
        <Text size="sm">{text.mappingHint}</Text>
        <SimpleGrid cols={4} spacing="xs" verticalSpacing="xs">
          {MAPPED_FIELDS.map((name) => (
            <TextInput
              key={name}
              size="xs"
              label={name}
              value={values.mapping[name] ?? ''}
              onChange={({ currentTarget }) =>
                setFieldValue('mapping', {
                  ...values.mapping,
                  [name]: currentTarget.value || undefined,
                })
              }
            />
          ))}
        </SimpleGrid>
      </ReadingOptions>
      {errors.mapping && (
        <Text size="sm" c="var(--mantine-color-error)" role="alert">
          {errors.mapping}
        </Text>
      )}
    </FormDialog>
  );
}

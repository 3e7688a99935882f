import { Checkbox, Stack, Text, TextInput } from '@mantine/core';
import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { orNull } from '@/forms/values';
import { ImportApiRulesDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { FileDrop, type ChosenFile } from '@/parts/file-drop';
import { review } from '@/review/review';
import { useText } from './messages';
import { ReadingOptions } from './reading-options';

export function ImportApiDialog({ application }: { application: string }) {
  const text = useText();
  const words = useWords();
  const editor = useEditor({
    initial: {
      file: null as ChosenFile | null,
      encoding: '',
      basePath: '',
      anonymousWithoutSecurity: false,
      permissionsPerTag: false,
      prune: false,
    },
    validate: { file: (file) => (file ? null : text.chooseFirst) },
    save: ({ file, encoding, basePath, ...options }) =>
      review({
        title: text.reviewTitle,
        confirmLabel: words.import,
        success: text.imported,
        returnErrors: true,
        run: (dryRun) =>
          mutate(ImportApiRulesDocument, {
            application,
            file: { ...file, encoding: encoding || undefined },
            basePath: orNull(basePath),
            ...options,
            dryRun,
          }),
        summary: ({ ruleCount = 0 }) => <Text size="sm">{text.rulesFound(ruleCount)}</Text>,
      }),
    onSaved: () => setUrl({ dialog: null }, { force: true }),
  });
  const field = editor.form.getInputProps;

  return (
    <FormDialog
      title={text.importApi}
      editor={editor}
      submitLabel={text.preview}
      onClose={() => setUrl({ dialog: null })}
    >
      <FileDrop hint={text.apiHint} {...field('file')} />
      <TextInput
        label={text.basePath}
        description={text.basePathHint}
        classNames={{ input: 'mono' }}
        {...field('basePath')}
      />
      <Stack gap="xs">
        <Checkbox label={text.perTag} {...field('permissionsPerTag', { type: 'checkbox' })} />
        <Checkbox
          label={text.anonymous}
          {...field('anonymousWithoutSecurity', { type: 'checkbox' })}
        />
        <Checkbox label={text.pruneRules} {...field('prune', { type: 'checkbox' })} />
      </Stack>
      <ReadingOptions encoding={field('encoding')} />
    </FormDialog>
  );
}

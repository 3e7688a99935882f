import { MultiSelect, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { orNull } from '@/forms/values';
import {
  CreateButtonDocument,
  UpdateButtonDocument,
  type EditedButtonFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { review } from '@/review/review';
import { useApiRules } from '../api-rules/use-api-rules';
import { useText } from './messages';

const close = (force: boolean) => setUrl({ dialog: null, button: null }, { force });

export function ButtonDialog({
  application,
  page,
  button,
}: {
  application: string;
  page: string;
  button?: EditedButtonFragment;
}) {
  const text = useText();
  const words = useWords();
  const rules = useApiRules(application);
  const editor = useEditor({
    initial: {
      code: button?.code ?? '',
      description: button?.description ?? '',
      apis: button?.apiRules.map(({ key }) => key) ?? [],
    },
    version: button?.version,
    validate: { code: isNotEmpty(words.required) },
    save(values, expectedVersion) {
      const fields = { application, ...values, description: orNull(values.description) };
      if (!button) return mutate(CreateButtonDocument, { ...fields, page });
      // Whoever holds the button gains and loses the APIs that it calls.
      return review({
        title: text.reviewTitle,
        returnErrors: true,
        run: (dryRun) =>
          mutate(UpdateButtonDocument, { ...fields, button: button.key, expectedVersion, dryRun }),
      });
    },
    onSaved: () => close(true),
  });
  const field = editor.form.getInputProps;

  return (
    <FormDialog
      title={button ? text.editButton : text.addButton}
      editor={editor}
      submitLabel={button ? words.save : words.add}
      onClose={() => close(false)}
    >
      <TextInput
        label={words.code}
        classNames={{ input: 'mono' }}
        data-autofocus
        required
        {...field('code')}
      />
      <TextInput label={words.description} {...field('description')} />
      <MultiSelect
        label={text.apis}
        searchable
        hidePickedOptions
        limit={100}
        nothingFoundMessage={rules.error ?? (rules.data ? words.noMatches : words.loading)}
        data={rules.data?.map(({ key }) => key)}
        {...field('apis')}
      />
    </FormDialog>
  );
}

import { Group, NumberInput, Radio, Select, SimpleGrid, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { orNull } from '@/forms/values';
import {
  CreateApiRuleDocument,
  UpdateApiRuleDocument,
  type EditedRuleFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { review } from '@/review/review';
import { AUTH_TYPES, METHODS } from './auth-type';
import { useText } from './messages';

const close = (force: boolean) => setUrl({ dialog: null, rule: null, pattern: null }, { force });

/** A new rule starts from `method` and `pattern` in the URL, which is how a finding suggests one. */
export function RuleDialog({
  application,
  rule,
}: {
  application: string;
  rule?: EditedRuleFragment;
}) {
  const text = useText();
  const words = useWords();
  const url = useUrl();
  const initial = {
    method: rule?.method ?? url.method ?? 'GET',
    pattern: rule?.pattern ?? url.pattern ?? '',
    description: rule?.description ?? '',
    authType: rule?.authType ?? 'PERMISSION',
    order: rule?.order ?? 0,
  };
  const editor = useEditor({
    initial,
    version: rule?.version,
    validate: { pattern: isNotEmpty(words.required) },
    save(values, expectedVersion) {
      const fields = {
        application,
        ...values,
        description: orNull(values.description),
        order: Number(values.order),
      };
      return review({
        title: text.reviewTitle,
        returnErrors: true,
        run: (dryRun) =>
          rule
            ? mutate(UpdateApiRuleDocument, {
                ...fields,
                apiRule: rule.key,
                expectedVersion,
                dryRun,
              })
            : mutate(CreateApiRuleDocument, { ...fields, dryRun }),
      });
    },
    onSaved: () => close(true),
  });
  const field = editor.form.getInputProps;

  return (
    <FormDialog
      title={rule ? text.editRule : text.addRule}
      editor={editor}
      submitLabel={rule ? words.save : words.add}
      onClose={() => close(false)}
    >
      <Group align="flex-start" gap="xs" wrap="nowrap">
        <Select
          label={text.method}
          w={120}
          allowDeselect={false}
          data={[...new Set([...METHODS, 'ANY', initial.method])]}
          {...field('method')}
        />
        <TextInput
          label={text.pattern}
          description={text.patternHint}
          placeholder="/customers/{id}"
          flex={1}
          classNames={{ input: 'mono' }}
          data-autofocus
          required
          {...field('pattern')}
        />
      </Group>
      <TextInput label={words.description} {...field('description')} />
      <Radio.Group label={text.type} {...field('authType')}>
        <SimpleGrid cols={2} mt={4}>
          {AUTH_TYPES.map((value) => (
            <Radio
              key={value}
              value={value}
              label={text[value]}
              description={text[`${value}Hint`]}
            />
          ))}
        </SimpleGrid>
      </Radio.Group>
      <NumberInput
        label={text.order}
        description={text.orderHint}
        allowDecimal={false}
        hideControls
        {...field('order')}
      />
    </FormDialog>
  );
}

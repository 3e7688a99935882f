import { SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import {
  CreateGroupDocument,
  UpdateGroupDocument,
  type GroupDetailsFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { navigate } from '@/navigation/navigate';
import { setUrl } from '@/navigation/url-state';
import { groupAddress } from '@/parts/name-links';
import { GroupPicker, RolePicker } from '@/parts/pickers';
import { review } from '@/review/review';
import { useText } from './messages';

/** Edits or moves `group`, or without one creates a new one under `parent`. */
export function GroupDialog({ group, parent }: { group?: GroupDetailsFragment; parent?: string }) {
  const text = useText();
  const words = useWords();
  const editor = useEditor({
    initial: {
      code: group?.code ?? '',
      name: group?.name ?? '',
      description: group?.description ?? '',
      parent: group?.parent?.code ?? parent ?? null,
      roles: group?.roles.map(({ code }) => code) ?? [],
    },
    version: group?.version,
    validate: { code: isNotEmpty(words.required) },
    save(values, expectedVersion) {
      const fields = {
        ...values,
        name: values.name || values.code,
        description: values.description || null,
      };
      if (!group) return mutate(CreateGroupDocument, fields);
      return review({
        title: text.saveTitle(group.name),
        confirmLabel: words.save,
        returnErrors: true,
        run: (dryRun) =>
          mutate(UpdateGroupDocument, { ...fields, group: group.code, expectedVersion, dryRun }),
      });
    },
    onSaved: (_, { code }) => navigate(groupAddress(code.trim()), { force: true, replace: true }),
  });
  const { getInputProps } = editor.form;
  return (
    <FormDialog
      title={group ? text.edit : text.create}
      submitLabel={group ? text.continue : words.create}
      editor={editor}
      onClose={() => setUrl({ dialog: null })}
    >
      <SimpleGrid cols={{ xs: 2 }}>
        <TextInput label={words.code} required data-autofocus {...getInputProps('code')} />
        <TextInput label={words.name} {...getInputProps('name')} />
      </SimpleGrid>
      <Textarea label={words.description} {...getInputProps('description')} />
      <GroupPicker
        label={text.parent}
        placeholder={text.topLevel}
        except={group?.code}
        clearable
        {...getInputProps('parent')}
      />
      <RolePicker label={words.roles} {...getInputProps('roles')} />
    </FormDialog>
  );
}

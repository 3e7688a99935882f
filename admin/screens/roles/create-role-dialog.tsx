import { MultiSelect, Textarea, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { mutate } from '@/api/mutate';
import { useAllNodes } from '@/api/use-all-nodes';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { CreateRoleDocument, PermissionChoicesDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { navigate } from '@/navigation/navigate';
import { setUrl } from '@/navigation/url-state';
import { roleAddress } from '@/parts/name-links';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';

export function CreateRoleDialog() {
  const text = useText();
  const words = useWords();
  // An empty role would belong to no application, and so be out of its own maker's reach.
  const needsPermission = !useViewer().can('roles.write');
  const choices = useAllNodes(PermissionChoicesDocument, {}, (data) => data.permissions);
  const editor = useEditor({
    initial: { code: '', name: '', description: '', permissions: [] as string[] },
    validate: {
      code: isNotEmpty(words.required),
      permissions: (keys) =>
        needsPermission && keys.length === 0 ? text.ownerNeedsPermission : null,
    },
    save: ({ code, name, description, permissions }) =>
      mutate(CreateRoleDocument, {
        code,
        name: name || code,
        description: description || null,
        permissions,
      }),
    onSaved: ({ role }, { code }) =>
      navigate(roleAddress(role?.code ?? code), { force: true, replace: true }),
  });
  const { getInputProps } = editor.form;
  return (
    <FormDialog
      title={text.create}
      submitLabel={words.create}
      editor={editor}
      onClose={() => setUrl({ dialog: null })}
    >
      <TextInput
        label={words.code}
        description={text.codeHint}
        required
        data-autofocus
        {...getInputProps('code')}
      />
      <TextInput label={words.name} {...getInputProps('name')} />
      <Textarea label={words.description} {...getInputProps('description')} />
      <MultiSelect
        label={text.permissions}
        description={text.firstPermissionsHint}
        withAsterisk={needsPermission}
        searchable
        hidePickedOptions
        limit={100}
        nothingFoundMessage={choices.error ?? (choices.data ? words.noMatches : words.loading)}
        data={choices.data?.map(({ key, name }) => ({ value: key, label: `${name} (${key})` }))}
        {...getInputProps('permissions')}
      />
    </FormDialog>
  );
}

import { Textarea, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import {
  CreatePermissionDocument,
  UpdatePermissionDocument,
  type MatrixPermissionFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { useText } from './messages';

const CLOSED = { dialog: null, permission: null };

/** Edits `permission`, or without one creates a new one. */
export function PermissionDialog({
  application,
  permission,
}: {
  application: string;
  permission?: MatrixPermissionFragment;
}) {
  const text = useText();
  const words = useWords();
  const editor = useEditor({
    initial: {
      code: permission?.code ?? '',
      name: permission?.name ?? '',
      description: permission?.description ?? '',
    },
    version: permission?.version,
    validate: { code: isNotEmpty(words.required) },
    save({ code, name, description }, expectedVersion) {
      const fields = { application, code, name: name || code, description: description || null };
      return permission
        ? mutate(UpdatePermissionDocument, {
            ...fields,
            permission: permission.code,
            expectedVersion,
          })
        : mutate(CreatePermissionDocument, fields);
    },
    onSaved: () => setUrl(CLOSED, { force: true }),
  });
  return (
    <FormDialog
      title={permission ? text.edit : text.create}
      submitLabel={permission ? words.save : words.create}
      size="md"
      editor={editor}
      onClose={() => setUrl(CLOSED)}
    >
      <TextInput
        label={words.code}
        description={text.codeHint}
        required
        data-autofocus
        {...editor.form.getInputProps('code')}
      />
      <TextInput label={words.name} {...editor.form.getInputProps('name')} />
      <Textarea label={words.description} {...editor.form.getInputProps('description')} />
    </FormDialog>
  );
}

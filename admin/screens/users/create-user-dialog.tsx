import { isNotEmpty } from '@mantine/form';
import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { CreateUserDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { address } from '@/navigation/address';
import { navigate } from '@/navigation/navigate';
import { setUrl } from '@/navigation/url-state';
import { GroupsPicker, RolePicker } from '@/parts/pickers';
import { useText } from './messages';
import { PasswordFields, ProfileFields, profileInput, profileOf } from './profile-fields';

export function CreateUserDialog() {
  const text = useText();
  const words = useWords();
  const editor = useEditor({
    initial: {
      ...profileOf(),
      password: '',
      mustChangePassword: true,
      roles: [] as string[],
      groups: [] as string[],
    },
    validate: { username: isNotEmpty(words.required) },
    save: ({ password, mustChangePassword, roles, groups, ...profile }) =>
      mutate(CreateUserDocument, {
        ...profileInput(profile),
        ...(password && { password, mustChangePassword }),
        roles: roles.map((role) => ({ role })),
        groups,
      }),
    // Without a password, what comes next is the invitation.
    onSaved: ({ user }, { password }) =>
      navigate(address('/user', { id: user?.id, tab: password ? null : 'security' }), {
        force: true,
        replace: true,
      }),
  });
  return (
    <FormDialog
      title={text.create}
      submitLabel={words.create}
      editor={editor}
      onClose={() => setUrl({ dialog: null })}
    >
      <ProfileFields form={editor.form} />
      <PasswordFields form={editor.form} hint={text.firstPasswordHint} />
      <RolePicker label={words.roles} {...editor.form.getInputProps('roles')} />
      <GroupsPicker label={text.groups} {...editor.form.getInputProps('groups')} />
    </FormDialog>
  );
}

import { isNotEmpty } from '@mantine/form';
import { mutate, notifyDone } from '@/api/mutate';
import { EditForm } from '@/forms/edit-form';
import { useEditor } from '@/forms/use-editor';
import { UpdateUserDocument, type UserDetailsFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { CopyField } from '@/parts/copy';
import { FormSection } from '@/parts/section';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';
import { ProfileFields, profileInput, profileOf } from './profile-fields';

export function UserProfile({ user }: { user: UserDetailsFragment }) {
  const text = useText();
  const words = useWords();
  const editor = useEditor({
    initial: profileOf(user),
    version: user.version,
    validate: { username: isNotEmpty(words.required) },
    save: (profile, expectedVersion) =>
      mutate(UpdateUserDocument, { ...profileInput(profile), user: user.id, expectedVersion }),
    onSaved: () => notifyDone(words.saved),
  });
  return (
    <EditForm editor={editor} readOnly={!useViewer().can('users.write')}>
      <FormSection title={text.profile} description={text.profileHint}>
        <ProfileFields form={editor.form} />
        <CopyField label={text.id} value={user.id} />
      </FormSection>
    </EditForm>
  );
}

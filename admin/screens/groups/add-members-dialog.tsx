import { isNotEmpty } from '@mantine/form';
import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { AddGroupMembersDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { GroupPicker } from '@/parts/pickers';
import { review } from '@/review/review';
import { UsersPicker } from '../users/user-picker';
import { useText } from './messages';

interface Props {
  title: string;
  /** With this, the group is settled and not asked for. */
  group?: string;
  users?: string[];
  onDone?: () => void;
}

export function AddMembersDialog({ title, group, users = [], onDone }: Props) {
  const text = useText();
  const required = isNotEmpty(useWords().required);
  const editor = useEditor({
    initial: { users, group: group ?? '' },
    validate: { users: required, group: required },
    save: (values) =>
      review({
        title,
        returnErrors: true,
        run: (dryRun) => mutate(AddGroupMembersDocument, { ...values, dryRun }),
      }),
    onSaved() {
      setUrl({ dialog: null }, { force: true });
      onDone?.();
    },
  });
  return (
    <FormDialog
      title={title}
      submitLabel={text.continue}
      editor={editor}
      onClose={() => setUrl({ dialog: null })}
    >
      <UsersPicker label={text.users} required {...editor.form.getInputProps('users')} />
      {!group && (
        <GroupPicker label={text.group} required {...editor.form.getInputProps('group')} />
      )}
    </FormDialog>
  );
}

import { SimpleGrid, Text } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { AssignRolesDocument, RevokeRolesDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { RolePicker } from '@/parts/pickers';
import { review } from '@/review/review';
import { useText } from './messages';
import { MomentInput, useMomentCheck } from './moment-input';
import { UsersPicker } from './user-picker';

interface Props {
  title: string;
  users?: string[];
  /** With these, the roles are settled and not asked for. */
  roles?: string[];
  /** Takes the roles away instead. */
  revoke?: boolean;
  onDone?: () => void;
}

/** Gives each of some users each of some roles. */
export function AssignDialog({ title, users = [], roles, revoke, onDone }: Props) {
  const text = useText();
  const words = useWords();
  const check = useMomentCheck();
  const editor = useEditor({
    initial: {
      users,
      roles: roles ?? [],
      startsAt: null as string | null,
      endsAt: null as string | null,
    },
    validate: {
      users: isNotEmpty(words.required),
      roles: isNotEmpty(words.required),
      startsAt: (moment) => check(moment),
      endsAt: (moment, { startsAt }) => check(moment, startsAt),
    },
    save: ({ startsAt, endsAt, ...named }) =>
      review({
        title,
        danger: revoke,
        returnErrors: true,
        run: (dryRun) =>
          revoke
            ? mutate(RevokeRolesDocument, { ...named, dryRun })
            : mutate(AssignRolesDocument, { ...named, startsAt, endsAt, dryRun }),
      }),
    onSaved() {
      setUrl({ dialog: null }, { force: true });
      onDone?.();
    },
  });
  const { getInputProps } = editor.form;
  return (
    <FormDialog
      title={title}
      submitLabel={text.continue}
      editor={editor}
      onClose={() => setUrl({ dialog: null })}
    >
      <UsersPicker label={text.title} required {...getInputProps('users')} />
      {!roles && <RolePicker label={words.roles} required {...getInputProps('roles')} />}
      {!revoke && (
        <>
          <SimpleGrid cols={{ xs: 2 }}>
            <MomentInput label={text.startsAt} {...getInputProps('startsAt')} />
            <MomentInput label={text.endsAt} {...getInputProps('endsAt')} />
          </SimpleGrid>
          <Text size="xs" c="dimmed" mt={-8}>
            {text.datesHint}
          </Text>
        </>
      )}
    </FormDialog>
  );
}

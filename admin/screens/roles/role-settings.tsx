import { Stack, Switch, Textarea, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { mutate } from '@/api/mutate';
import { EditForm } from '@/forms/edit-form';
import { useEditor } from '@/forms/use-editor';
import { UpdateRoleDocument, type RoleDetailsFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { ApplicationsPicker, RolePicker } from '@/parts/pickers';
import { Section } from '@/parts/section';
import { review } from '@/review/review';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';
import { WithPreview } from './role-preview';

export function RoleSettings({ role }: { role: RoleDetailsFragment }) {
  const text = useText();
  const words = useWords();
  const viewer = useViewer();
  const initial = {
    code: role.code,
    name: role.name,
    description: role.description ?? '',
    includes: role.includes.map(({ code }) => code),
    owns: role.owns.map(({ code }) => code),
    requireMfa: role.requireMfa,
  };
  const editor = useEditor({
    initial,
    version: role.version,
    survives: ['application'],
    validate: { code: isNotEmpty(words.required), name: isNotEmpty(words.required) },
    save: (values, expectedVersion) =>
      review({
        title: text.saveTitle(role.name),
        confirmLabel: words.save,
        returnErrors: true,
        run: (dryRun) =>
          mutate(UpdateRoleDocument, {
            ...values,
            description: values.description || null,
            role: role.code,
            expectedVersion,
            dryRun,
          }),
      }),
    onSaved: (saved, { code }) =>
      setUrl({ code: saved.role?.code ?? code }, { force: true, replace: true }),
  });
  const {
    getInputProps,
    values: { includes },
  } = editor.form;
  const draft = includes.join() === initial.includes.join() ? undefined : { includes };
  const fixed = role.builtIn || !role.viewerCanEdit;

  return (
    <WithPreview role={role.code} draft={draft} suggested={role.permissions[0]?.application.code}>
      <EditForm editor={editor} readOnly={!role.viewerCanEdit}>
        <Section title={text.about}>
          <Stack>
            <TextInput label={words.name} required disabled={fixed} {...getInputProps('name')} />
            <TextInput
              label={words.code}
              description={text.codeHint}
              required
              disabled={fixed}
              {...getInputProps('code')}
            />
            <Textarea
              label={words.description}
              disabled={fixed}
              {...getInputProps('description')}
            />
            <RolePicker
              label={text.includes}
              description={text.includesHint}
              except={role.code}
              readOnly={fixed}
              {...getInputProps('includes')}
            />
          </Stack>
        </Section>
        <Section title={text.security}>
          <Stack>
            <Switch
              label={text.requireMfa}
              description={text.requireMfaHint}
              {...getInputProps('requireMfa', { type: 'checkbox' })}
            />
            {viewer.can('roles.read') && (
              <ApplicationsPicker
                label={text.owns}
                description={text.ownsHint}
                except="doorward"
                readOnly={fixed}
                {...getInputProps('owns')}
              />
            )}
          </Stack>
        </Section>
      </EditForm>
    </WithPreview>
  );
}

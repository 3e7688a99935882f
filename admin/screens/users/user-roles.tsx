import { ActionIcon, Badge, Box, Group, Paper } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { mutate } from '@/api/mutate';
import { EditForm } from '@/forms/edit-form';
import { useEditor } from '@/forms/use-editor';
import { UpdateUserDocument, type UserDetailsFragment } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { NameLink, roleAddress } from '@/parts/name-links';
import { GroupsPicker, RolePicker } from '@/parts/pickers';
import { FormSection } from '@/parts/section';
import { review } from '@/review/review';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';
import { MomentInput, useMomentCheck } from './moment-input';

export function UserRoles({ user }: { user: UserDetailsFragment }) {
  const text = useText();
  const words = useWords();
  const readOnly = !useViewer().can('users.write');
  const check = useMomentCheck();
  const editor = useEditor({
    initial: {
      roles: user.assignments.map(({ role, startsAt, endsAt }) => ({
        role: role.code,
        startsAt,
        endsAt,
      })),
      groups: user.groups.map(({ code }) => code),
    },
    version: user.version,
    validate: ({ roles }) =>
      Object.fromEntries(
        roles.flatMap(({ startsAt, endsAt }, index) => [
          [`roles.${index}.startsAt`, check(startsAt)],
          [`roles.${index}.endsAt`, check(endsAt, startsAt)],
        ]),
      ),
    save: (values, expectedVersion) =>
      review({
        title: text.saveTitle(user.username),
        confirmLabel: words.save,
        returnErrors: true,
        run: (dryRun) =>
          mutate(UpdateUserDocument, { ...values, user: user.id, expectedVersion, dryRun }),
      }),
  });
  const { form } = editor;
  const { roles } = form.values;
  const choose = (codes: string[]) =>
    form.setFieldValue(
      'roles',
      codes.map(
        (role) => roles.find((one) => one.role === role) ?? { role, startsAt: null, endsAt: null },
      ),
    );

  return (
    <EditForm editor={editor} readOnly={readOnly}>
      <FormSection title={words.roles} description={text.datesHint}>
        <RolePicker
          label={words.roles}
          readOnly={readOnly}
          value={roles.map(({ role }) => role)}
          onChange={choose}
          error={form.errors.roles}
        />
        {roles.map(({ role }, index) => {
          const stored = user.assignments.find((one) => one.role.code === role);
          const name = stored?.role.name ?? role;
          return (
            <Paper
              key={role}
              role="group"
              aria-label={name}
              withBorder
              radius="md"
              p="sm"
              bg="var(--well)"
            >
              <Group gap="sm" align="flex-start">
                <Box flex="1 1 120px">
                  <NameLink href={roleAddress(role)} name={name} detail={role} />
                  {stored?.inForce === false && <Badge color="orange">{text.notInForce}</Badge>}
                </Box>
                <Group gap="sm" align="flex-start" wrap="nowrap">
                  <MomentInput
                    size="xs"
                    w={185}
                    label={text.startsAt}
                    {...form.getInputProps(`roles.${index}.startsAt`)}
                  />
                  <MomentInput
                    size="xs"
                    w={185}
                    label={text.endsAt}
                    {...form.getInputProps(`roles.${index}.endsAt`)}
                  />
                  {!readOnly && (
                    <ActionIcon
                      aria-label={text.removeRole(name)}
                      onClick={() => form.removeListItem('roles', index)}
                    >
                      <IconX size={16} />
                    </ActionIcon>
                  )}
                </Group>
              </Group>
            </Paper>
          );
        })}
      </FormSection>
      <FormSection title={text.groups} description={text.groupsHint}>
        <GroupsPicker label={text.groups} readOnly={readOnly} {...form.getInputProps('groups')} />
      </FormSection>
    </EditForm>
  );
}

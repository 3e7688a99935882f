import { ActionIcon, Button, Group, Text } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import { mutate, notifyDone } from '@/api/mutate';
import { useData } from '@/api/use-data';
import { EditForm } from '@/forms/edit-form';
import { useEditor } from '@/forms/use-editor';
import {
  ExclusiveRolesDocument,
  SetExclusiveRolesDocument,
  type ExclusiveRolesQuery,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { Await } from '@/parts/await';
import { PageHeader } from '@/parts/page-header';
import { RolePicker } from '@/parts/pickers';
import { FormSection } from '@/parts/section';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';

function SetsForm({ settings }: ExclusiveRolesQuery) {
  const text = useText();
  const words = useWords();
  const readOnly = !useViewer().can('settings.write');
  const editor = useEditor({
    initial: { sets: settings.exclusiveRoles.map(({ roles }) => roles.map(({ code }) => code)) },
    version: settings.version,
    validate: ({ sets }) =>
      Object.fromEntries(
        sets.map((set, index) => [`sets.${index}`, set.length < 2 ? text.tooFew : null]),
      ),
    save: ({ sets }, expectedVersion) =>
      mutate(SetExclusiveRolesDocument, { exclusiveRoles: sets, expectedVersion }),
    onSaved: () => notifyDone(words.saved),
  });
  const { form } = editor;
  return (
    <EditForm editor={editor} readOnly={readOnly}>
      <FormSection title={text.sets} description={text.setsHint}>
        {form.values.sets.length === 0 && (
          <Text size="sm" c="dimmed">
            {text.empty}
          </Text>
        )}
        {form.values.sets.map((_, index) => (
          <Group key={index} gap="xs" align="flex-start" wrap="nowrap">
            <RolePicker
              flex={1}
              label={text.set(index + 1)}
              readOnly={readOnly}
              {...form.getInputProps(`sets.${index}`)}
            />
            {!readOnly && (
              <ActionIcon
                mt={30}
                aria-label={text.removeSet(index + 1)}
                onClick={() => form.removeListItem('sets', index)}
              >
                <IconX size={16} />
              </ActionIcon>
            )}
          </Group>
        ))}
        {!readOnly && (
          <Group>
            <Button
              variant="light"
              leftSection={<IconPlus size={16} />}
              onClick={() => form.insertListItem('sets', [])}
            >
              {text.addSet}
            </Button>
          </Group>
        )}
      </FormSection>
    </EditForm>
  );
}

export function ExclusiveRolesScreen() {
  const text = useText();
  const query = useData(ExclusiveRolesDocument, {});
  return (
    <>
      <PageHeader title={text.title} description={text.description} />
      <Await query={query}>{(data) => <SetsForm {...data} />}</Await>
    </>
  );
}

import { Button, Fieldset, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '@/language/words';
import { useText } from './messages';
import { Problems } from './problems';
import type { EditorState } from './use-editor';

interface Props {
  editor: EditorState;
  readOnly?: boolean;
  children: ReactNode;
}

/** A form on a screen. A bar to save or discard sticks to the bottom while there are edits. */
export function EditForm({ editor, readOnly, children }: Props) {
  const text = useText();
  const words = useWords();
  return (
    <form onSubmit={editor.submit} noValidate>
      <Fieldset variant="unstyled" disabled={readOnly} miw={0}>
        <Stack>{children}</Stack>
      </Fieldset>
      {editor.dirty && (
        <Paper
          bd="1px solid var(--mantine-primary-color-filled)"
          shadow="lg"
          p="sm"
          mt="md"
          pos="sticky"
          bottom={16}
          style={{ zIndex: 5 }}
        >
          <Stack gap="sm">
            <Problems problems={editor.problems} conflict={editor.conflict} />
            <Group gap="xs">
              <Text
                size="sm"
                flex={1}
                pl="xs"
                c={editor.invalid ? 'var(--mantine-color-error)' : undefined}
              >
                {editor.invalid ? text.invalid : text.unsaved}
              </Text>
              <Button variant="default" onClick={editor.discard}>
                {words.discard}
              </Button>
              <Button type="submit" loading={editor.saving}>
                {words.save}
              </Button>
            </Group>
          </Stack>
        </Paper>
      )}
    </form>
  );
}

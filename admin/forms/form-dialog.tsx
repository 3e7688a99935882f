import { Button, Modal, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '@/language/words';
import { DialogButtons } from '@/parts/dialog-buttons';
import { useReturnFocus } from '@/parts/use-return-focus';
import { Problems } from './problems';
import type { EditorState } from './use-editor';

interface Props {
  title: string;
  editor: EditorState;
  submitLabel?: string;
  size?: string | number;
  /** Should remove the dialog's parameter from the URL, which asks about unsaved edits. */
  onClose: () => void;
  children: ReactNode;
}

/** A form in a dialog. Render it only while it is open, so that it always starts fresh. */
export function FormDialog({ title, editor, submitLabel, size = 'lg', onClose, children }: Props) {
  const words = useWords();
  useReturnFocus();
  return (
    <Modal opened title={title} size={size} onClose={onClose} closeOnEscape={!editor.saving}>
      <form onSubmit={editor.submit} noValidate>
        <Stack>
          {children}
          <Problems problems={editor.problems} conflict={editor.conflict} />
          <DialogButtons>
            <Button variant="default" onClick={onClose}>
              {words.cancel}
            </Button>
            <Button type="submit" loading={editor.saving}>
              {submitLabel ?? words.save}
            </Button>
          </DialogButtons>
        </Stack>
      </form>
    </Modal>
  );
}

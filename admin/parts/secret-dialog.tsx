import { Alert, Button, Group, Modal, Stack } from '@mantine/core';
import { IconEyeOff } from '@tabler/icons-react';
import { CopyField } from './copy';
import { useText } from './messages';

interface Props {
  title: string;
  /** The secret, and any ids that go with it. */
  values: { label: string; value: string }[];
  onClose: () => void;
}

/** Shows a secret once. Only its button closes it, so that a stray click does not lose the secret. */
export function SecretDialog({ title, values, onClose }: Props) {
  const text = useText();
  return (
    <Modal
      opened
      title={title}
      size="lg"
      onClose={onClose}
      withCloseButton={false}
      closeOnClickOutside={false}
      closeOnEscape={false}
    >
      <Stack>
        <Alert color="orange" icon={<IconEyeOff size={18} />}>
          {text.shownOnce}
        </Alert>
        {values.map((field) => (
          <CopyField key={field.label} {...field} />
        ))}
        <Group justify="flex-end">
          <Button onClick={onClose}>{text.savedIt}</Button>
        </Group>
      </Stack>
    </Modal>
  );
}

import { Select, Text } from '@mantine/core';
import { useState } from 'react';
import type { Payload } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { SecretDialog } from '@/parts/secret-dialog';
import { useText } from './messages';

const close = () => setUrl({ dialog: null, webhook: null }, { force: true });

interface Props {
  /** What the secret is called. */
  label: string;
  hasSecret: boolean;
  rotate: (overlapSeconds: number) => Promise<Payload & { secret?: string | null }>;
}

/** Replaces a client's or a webhook's secret. */
export function RotateDialog({ label, hasSecret, rotate }: Props) {
  const text = useText();
  const words = useWords();
  const [secret, setSecret] = useState<string | null>();
  const editor = useEditor({
    initial: { overlapSeconds: '86400' },
    save: ({ overlapSeconds }) => rotate(Number(overlapSeconds)),
    onSaved: (result) => setSecret(result.secret),
  });

  if (secret)
    return <SecretDialog title={text.rotate} values={[{ label, value: secret }]} onClose={close} />;
  return (
    <FormDialog
      title={text.rotate}
      size="md"
      editor={editor}
      submitLabel={words.create}
      onClose={close}
    >
      {hasSecret ? (
        <Select
          label={text.overlap}
          description={text.overlapHint}
          allowDeselect={false}
          data={[
            { value: '0', label: text.atOnce },
            { value: '3600', label: text.inAnHour },
            { value: '86400', label: text.inADay },
            { value: '604800', label: text.inAWeek },
          ]}
          {...editor.form.getInputProps('overlapSeconds')}
        />
      ) : (
        <Text size="sm">{text.firstSecret}</Text>
      )}
    </FormDialog>
  );
}

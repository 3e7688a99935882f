import { Checkbox, SimpleGrid, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { useState } from 'react';
import { mutate, notifyDone, type Payload } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import {
  CreateWebhookDocument,
  UpdateWebhookDocument,
  type EditedWebhookFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { SecretDialog } from '@/parts/secret-dialog';
import { useText } from './messages';

const EVENTS = [
  'USER_CREATED',
  'USER_UPDATED',
  'USER_DISABLED',
  'USER_ENABLED',
  'USER_ACCESS_GAINED',
  'USER_ACCESS_LOST',
  'USER_DELETED',
] as const;

const close = (force: boolean) => setUrl({ dialog: null, webhook: null }, { force });

export function WebhookDialog({
  application,
  webhook,
}: {
  application: string;
  webhook?: EditedWebhookFragment;
}) {
  const text = useText();
  const words = useWords();
  const [issued, setIssued] = useState<string>();
  const editor = useEditor({
    initial: { url: webhook?.url ?? '', events: webhook?.events ?? [] },
    version: webhook?.version,
    validate: { url: isNotEmpty(words.required) },
    save({ url, events }, expectedVersion): Promise<Payload & { secret?: string | null }> {
      const fields = { url, events: events.length > 0 ? events : null };
      return webhook
        ? mutate(UpdateWebhookDocument, { webhook: webhook.id, ...fields, expectedVersion })
        : mutate(CreateWebhookDocument, { application, ...fields });
    },
    onSaved({ secret }) {
      if (secret) return setIssued(secret);
      notifyDone(words.saved);
      close(true);
    },
  });
  const field = editor.form.getInputProps;

  if (issued)
    return (
      <SecretDialog
        title={text.added}
        values={[{ label: text.secret, value: issued }]}
        onClose={() => close(true)}
      />
    );
  return (
    <FormDialog
      title={webhook ? text.edit : text.add}
      editor={editor}
      submitLabel={webhook ? words.save : words.add}
      onClose={() => close(false)}
    >
      <TextInput
        label={text.url}
        placeholder="https://"
        classNames={{ input: 'mono' }}
        data-autofocus
        required
        {...field('url')}
      />
      <Checkbox.Group label={text.events} description={text.eventsHint} {...field('events')}>
        <SimpleGrid cols={2} verticalSpacing="xs" mt={4} mb="sm">
          {EVENTS.map((event) => (
            <Checkbox key={event} value={event} label={text[event]} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
    </FormDialog>
  );
}

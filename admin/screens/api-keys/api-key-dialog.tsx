import { TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { useState } from 'react';
import { mutate, notifyDone, type Payload } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { codesOf } from '@/forms/values';
import {
  CreateApiKeyDocument,
  UpdateApiKeyDocument,
  type ApiKeyDetailsFragment,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { RolePicker } from '@/parts/pickers';
import { SecretDialog } from '@/parts/secret-dialog';
import { MomentInput, useMomentCheck } from '../users/moment-input';
import { useText } from './messages';

const close = (force: boolean) => setUrl({ dialog: null, edit: null }, { force });

export function ApiKeyDialog({ apiKey }: { apiKey?: ApiKeyDetailsFragment }) {
  const text = useText();
  const words = useWords();
  const checkMoment = useMomentCheck();
  const [issued, setIssued] = useState<string>();
  const editor = useEditor({
    initial: {
      name: apiKey?.name ?? '',
      roles: codesOf(apiKey?.roles ?? []),
      expiresAt: apiKey?.expiresAt ?? null,
    },
    version: apiKey?.version,
    validate: { name: isNotEmpty(words.required), expiresAt: (moment) => checkMoment(moment) },
    save(fields, expectedVersion): Promise<Payload & { secret?: string | null }> {
      return apiKey
        ? mutate(UpdateApiKeyDocument, { apiKey: apiKey.name, ...fields, expectedVersion })
        : mutate(CreateApiKeyDocument, fields);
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
        title={text.created}
        values={[{ label: text.key, value: issued }]}
        onClose={() => close(true)}
      />
    );
  return (
    <FormDialog
      title={apiKey ? text.edit : text.create}
      editor={editor}
      submitLabel={apiKey ? words.save : words.create}
      onClose={() => close(false)}
    >
      <TextInput label={words.name} data-autofocus required {...field('name')} />
      <RolePicker label={words.roles} description={text.rolesHint} {...field('roles')} />
      <MomentInput label={text.expires} description={text.expiresHint} {...field('expiresAt')} />
    </FormDialog>
  );
}

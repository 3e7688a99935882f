import { Radio, Stack, Textarea, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { useState } from 'react';
import { mutate } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import { linesOf, orNull } from '@/forms/values';
import { CreateApplicationDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { applicationAddress } from '@/navigation/address';
import { navigate } from '@/navigation/navigate';
import { setUrl } from '@/navigation/url-state';
import { SecretDialog } from '@/parts/secret-dialog';
import { useText } from './messages';

const show = (code: string) => navigate(applicationAddress(code), { force: true, replace: true });

export function RegisterDialog() {
  const text = useText();
  const words = useWords();
  const [issued, setIssued] = useState<{ code: string; resourceId: string; secret: string }>();
  const editor = useEditor({
    initial: { name: '', code: '', kind: 'confidential', redirectUris: '' },
    validate: { code: isNotEmpty(words.required) },
    save: ({ name, code, kind, redirectUris }) =>
      mutate(CreateApplicationDocument, {
        code,
        name: orNull(name) ?? undefined,
        publicClient: kind === 'public',
        redirectUris: linesOf(redirectUris),
      }),
    onSaved: ({ application, clientSecret }) => {
      if (application && clientSecret) setIssued({ ...application, secret: clientSecret });
      else if (application) show(application.code);
    },
  });
  const { getInputProps } = editor.form;

  if (issued) {
    const values = [
      { label: text.clientId, value: issued.code },
      { label: text.resourceId, value: issued.resourceId },
      { label: text.clientSecret, value: issued.secret },
    ];
    return (
      <SecretDialog title={text.registered} values={values} onClose={() => show(issued.code)} />
    );
  }
  return (
    <FormDialog
      title={text.register}
      editor={editor}
      submitLabel={words.create}
      onClose={() => setUrl({ dialog: null })}
    >
      <TextInput label={words.name} data-autofocus {...getInputProps('name')} />
      <TextInput
        label={words.code}
        description={text.codeHint}
        placeholder="crm"
        classNames={{ input: 'mono' }}
        required
        {...getInputProps('code')}
      />
      <Radio.Group label={text.kind} {...getInputProps('kind')}>
        <Stack gap="sm" mt={4}>
          <Radio
            value="confidential"
            label={text.confidential}
            description={text.confidentialHint}
          />
          <Radio value="public" label={text.public} description={text.publicHint} />
        </Stack>
      </Radio.Group>
      <Textarea
        label={text.redirectUris}
        description={text.redirectUrisHint}
        placeholder="https://crm.example.com/auth/callback"
        rows={2}
        classNames={{ input: 'mono' }}
        {...getInputProps('redirectUris')}
      />
    </FormDialog>
  );
}

import { Badge, Button, Checkbox, Group, Stack } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { useState } from 'react';
import { announce, mutate, notifyDone, notifyFailed } from '@/api/mutate';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import {
  CreatePasswordResetLinkDocument,
  InviteUserDocument,
  ResetSecondFactorDocument,
  SetPasswordDocument,
  type UserDetailsFragment,
} from '@/generated/graphql';
import { useLanguage } from '@/language/language';
import { useWords } from '@/language/words';
import { setUrl, useUrl } from '@/navigation/url-state';
import { SecretDialog } from '@/parts/secret-dialog';
import { FormSection } from '@/parts/section';
import { timeText } from '@/parts/time';
import { review } from '@/review/review';
import { useViewer } from '@/shell/viewer';
import { useText } from './account-messages';
import { PasswordFields } from './profile-fields';

interface Props {
  user: UserDetailsFragment;
}

function PasswordDialog({ user }: Props) {
  const text = useText();
  const editor = useEditor({
    initial: { password: '', mustChangePassword: true },
    validate: { password: isNotEmpty(useWords().required) },
    save: (values) => mutate(SetPasswordDocument, { ...values, user: user.id }),
    onSaved() {
      notifyDone(text.passwordSet);
      setUrl({ dialog: null }, { force: true });
    },
  });
  return (
    <FormDialog
      title={text.setPassword}
      size="md"
      editor={editor}
      onClose={() => setUrl({ dialog: null })}
    >
      <PasswordFields form={editor.form} hint={text.setPasswordHint} />
    </FormDialog>
  );
}

function PasswordActions({ user }: Props) {
  const text = useText();
  const language = useLanguage();
  const { dialog } = useUrl();
  const [copy, setCopy] = useState(false);
  const [busy, setBusy] = useState(false);
  const [link, setLink] = useState<{ label: string; value: string }>();

  async function makeLink() {
    const input = { user: user.id, copy };
    setBusy(true);
    const outcome = user.hasPassword
      ? mutate(CreatePasswordResetLinkDocument, input)
      : mutate(InviteUserDocument, input);
    await announce(outcome);
    setBusy(false);
    const { url, sentTo, mailFailed, expiresAt } = await outcome;
    if (mailFailed) notifyFailed(text.mailFailed);
    if (sentTo) notifyDone(text.sent(sentTo));
    if (url && expiresAt) setLink({ label: text.link(timeText(expiresAt, language)), value: url });
  }

  return (
    <>
      <Group gap="xs">
        <Button variant="default" loading={busy} onClick={makeLink}>
          {user.hasPassword ? text.resetLink : text.invite}
        </Button>
        <Button variant="default" onClick={() => setUrl({ dialog: 'password' })}>
          {text.setPassword}
        </Button>
      </Group>
      {user.email && (
        <Checkbox label={text.copyInstead} checked={copy} onChange={() => setCopy(!copy)} />
      )}
      {link && (
        <SecretDialog
          title={text.linkTitle(user.username)}
          values={[link]}
          onClose={() => setLink(undefined)}
        />
      )}
      {dialog === 'password' && <PasswordDialog user={user} />}
    </>
  );
}

export function UserSecurity({ user }: Props) {
  const text = useText();
  const mayWrite = useViewer().can('users.write');
  const reset = () =>
    review({
      title: text.resetTitle(user.username),
      intro: text.resetIntro,
      confirmLabel: text.reset,
      success: text.resetDone,
      danger: true,
      run: (dryRun) => mutate(ResetSecondFactorDocument, { user: user.id, dryRun }),
    });
  return (
    <Stack>
      <FormSection title={text.password} description={text.passwordHint}>
        <Group gap="xs">
          <Badge size="lg" color={user.hasPassword ? 'teal' : 'orange'}>
            {user.hasPassword ? text.hasPassword : text.noPassword}
          </Badge>
          {user.hasPassword && user.mustChangePassword && (
            <Badge size="lg" color="orange">
              {text.mustChange}
            </Badge>
          )}
        </Group>
        {mayWrite && <PasswordActions user={user} />}
      </FormSection>
      <FormSection title={text.secondFactor} description={text.secondFactorHint}>
        <Badge size="lg" color={user.hasSecondFactor ? 'teal' : 'gray'}>
          {user.hasSecondFactor ? text.enrolled : text.notEnrolled}
        </Badge>
        {mayWrite && user.hasSecondFactor && (
          <Button variant="default" mr="auto" onClick={reset}>
            {text.reset}
          </Button>
        )}
      </FormSection>
    </Stack>
  );
}

import { Modal, NumberInput } from '@mantine/core';
import { mutate, notifyDone } from '@/api/mutate';
import { useData } from '@/api/use-data';
import { FormDialog } from '@/forms/form-dialog';
import { useEditor } from '@/forms/use-editor';
import {
  AuditRetentionDocument,
  UpdateSettingsDocument,
  type AuditRetentionQuery,
} from '@/generated/graphql';
import { useWords } from '@/language/words';
import { setUrl } from '@/navigation/url-state';
import { LoadFailed } from '@/parts/await';
import { useText } from './messages';

const close = (force = false) => setUrl({ dialog: null }, { force });

export function RetentionDialog() {
  const text = useText();
  const query = useData(AuditRetentionDocument, {});
  if (query.data) return <RetentionForm settings={query.data.settings} />;
  return (
    query.error && (
      <Modal opened title={text.retention} onClose={close}>
        <LoadFailed query={query} />
      </Modal>
    )
  );
}

function RetentionForm({ settings }: AuditRetentionQuery) {
  const text = useText();
  const words = useWords();
  const editor = useEditor({
    initial: { auditRetentionDays: settings.auditRetentionDays ?? '' },
    version: settings.version,
    save: ({ auditRetentionDays: days }, expectedVersion) =>
      mutate(UpdateSettingsDocument, {
        auditRetentionDays: days === '' ? null : Number(days),
        expectedVersion,
      }),
    onSaved() {
      notifyDone(words.saved);
      close(true);
    },
  });
  return (
    <FormDialog title={text.retention} size="md" editor={editor} onClose={() => close()}>
      <NumberInput
        label={text.retentionDays}
        description={text.retentionHint}
        allowDecimal={false}
        allowNegative={false}
        hideControls
        data-autofocus
        {...editor.form.getInputProps('auditRetentionDays')}
      />
    </FormDialog>
  );
}

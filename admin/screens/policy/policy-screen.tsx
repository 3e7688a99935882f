import { Button, Checkbox, Group, Stack } from '@mantine/core';
import { useState } from 'react';
import { mutate } from '@/api/mutate';
import { fetchData } from '@/api/use-data';
import { ApplyPolicyDocument, ExportPolicyDocument } from '@/generated/graphql';
import { useWords } from '@/language/words';
import { useUnsavedWarning } from '@/navigation/unsaved-edits';
import { DownloadButton } from '@/parts/download-button';
import { FileDrop, type ChosenFile } from '@/parts/file-drop';
import { PageHeader } from '@/parts/page-header';
import { FormSection } from '@/parts/section';
import { review } from '@/review/review';
import { useViewer } from '@/shell/viewer';
import { useText } from './messages';

const exported = async () => (await fetchData(ExportPolicyDocument, {})).exportPolicy;
const asJson = async () => `${JSON.stringify(await exported(), null, 2)}\n`;

async function asYaml() {
  const { stringify } = await import('yaml');
  return stringify(await exported(), { lineWidth: 0 });
}

function ApplySection() {
  const text = useText();
  const [file, setFile] = useState<ChosenFile | null>(null);
  const [prune, setPrune] = useState(false);
  useUnsavedWarning(file !== null);

  async function preview() {
    const applied = await review({
      title: text.reviewTitle,
      intro: prune && text.pruneIntro,
      confirmLabel: text.apply,
      success: text.applied,
      danger: prune,
      run: (dryRun) => mutate(ApplyPolicyDocument, { file: file ?? {}, prune, dryRun }),
    });
    if (!applied) return;
    setFile(null);
    setPrune(false);
  }

  return (
    <FormSection title={text.apply} description={text.applyHint}>
      <FileDrop hint={text.fileHint} value={file} onChange={setFile} />
      <Checkbox
        label={text.prune}
        description={text.pruneHint}
        checked={prune}
        onChange={() => setPrune(!prune)}
      />
      <Group justify="flex-end">
        <Button disabled={!file} onClick={preview}>
          {text.preview}
        </Button>
      </Group>
    </FormSection>
  );
}

export function PolicyScreen() {
  const text = useText();
  const words = useWords();
  const viewer = useViewer();
  return (
    <>
      <PageHeader title={text.title} description={text.description} />
      <Stack>
        <FormSection title={words.export} description={text.exportHint}>
          <Group gap="xs">
            <DownloadButton name="policy.yaml" content={asYaml}>
              {text.download('YAML')}
            </DownloadButton>
            <DownloadButton name="policy.json" content={asJson}>
              {text.download('JSON')}
            </DownloadButton>
          </Group>
        </FormSection>
        {viewer.can('policy.write') && <ApplySection />}
      </Stack>
    </>
  );
}

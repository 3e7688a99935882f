import { Button, type ButtonProps } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState } from 'react';
import { notifyFailed } from '@/api/mutate';
import { download } from './files';

/** Fetches a file's text when pressed, and saves it. */
export function DownloadButton({
  name,
  content,
  ...button
}: ButtonProps & { name: string; content: () => Promise<string> }) {
  const [busy, setBusy] = useState(false);
  function save() {
    setBusy(true);
    void content()
      .then(
        (text) => download(name, text),
        ({ message }: Error) => notifyFailed(message),
      )
      .finally(() => setBusy(false));
  }
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={16} />}
      loading={busy}
      onClick={save}
      {...button}
    />
  );
}

import { Button, Menu, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { notifyFailed } from '@/api/mutate';
import { fetchData, useData } from '@/api/use-data';
import { OriginalBytesDocument, OriginalsDocument, type ImportKind } from '@/generated/graphql';
import { download } from '@/parts/files';
import { Time } from '@/parts/time';
import { useText } from './messages';

/** The files that were imported, byte for byte. */
export function OriginalsMenu({ application, kind }: { application: string; kind: ImportKind }) {
  const text = useText();
  const files = useData(OriginalsDocument, { application, kind }).data?.importedFiles ?? [];
  if (files.length === 0) return null;

  const save = (id: string, name: string | null) =>
    fetchData(OriginalBytesDocument, { application, id }).then(
      ({ importedFile }) =>
        importedFile && download(name ?? `${application}-import.txt`, importedFile),
      ({ message }: Error) => notifyFailed(message),
    );

  return (
    <Menu>
      <Menu.Target>
        <Button variant="default" leftSection={<IconDownload size={16} />}>
          {text.originals}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{text.originalsHint}</Menu.Label>
        {files.map(({ id, name, importedAt, importedBy }) => (
          <Menu.Item key={id} onClick={() => save(id, name)}>
            {name ?? text.pasted}
            <Text size="xs" c="dimmed">
              <Time value={importedAt} /> · {importedBy}
            </Text>
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

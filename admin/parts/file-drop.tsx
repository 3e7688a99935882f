import {
  Button,
  CloseButton,
  FileButton,
  Group,
  Input,
  Paper,
  Stack,
  Text,
  Textarea,
  ThemeIcon,
} from '@mantine/core';
import { IconFileText, IconUpload } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useWords } from '@/language/words';
import { readDataUrl } from './files';
import { useText } from './messages';

/** The API's `FileInput`. A file goes as bytes, so that the server can tell its encoding. */
export interface ChosenFile {
  name?: string;
  text?: string;
  base64?: string;
}

interface Props {
  value?: ChosenFile | null;
  onChange: (file: ChosenFile | null) => void;
  /** Which files fit, in words. */
  hint: string;
  error?: ReactNode;
}

/** The server's limit. */
const MAX_MEGABYTES = 32;

/** Takes a file by drop, by choice or as pasted text. */
export function FileDrop({ value, onChange, hint, error }: Props) {
  const text = useText();
  const words = useWords();
  const [hovering, setHovering] = useState(false);
  const [refusal, setRefusal] = useState<string>();

  async function take(file: File | null | undefined) {
    if (!file) return;
    if (file.size > MAX_MEGABYTES * 2 ** 20) return setRefusal(text.tooLarge(MAX_MEGABYTES));
    try {
      const dataUrl = await readDataUrl(file);
      setRefusal(undefined);
      onChange({ name: file.name, base64: dataUrl.slice(dataUrl.indexOf(',') + 1) });
    } catch {
      setRefusal(text.unreadable);
    }
  }

  return (
    <Stack
      gap="sm"
      onDragOver={(event) => {
        event.preventDefault();
        setHovering(true);
      }}
      onDragLeave={() => setHovering(false)}
      onDrop={(event) => {
        event.preventDefault();
        setHovering(false);
        void take(event.dataTransfer.files[0]);
      }}
      onPaste={(event) => void take(event.clipboardData.files[0])}
    >
      {value?.base64 !== undefined ? (
        <Paper withBorder p="sm" radius="md">
          <Group wrap="nowrap">
            <ThemeIcon variant="light" size="lg">
              <IconFileText size={20} />
            </ThemeIcon>
            <Text size="sm" fw={500} flex={1} truncate>
              {value.name}
            </Text>
            <CloseButton aria-label={words.remove} onClick={() => onChange(null)} />
          </Group>
        </Paper>
      ) : (
        <>
          <Stack
            align="center"
            gap={6}
            p="lg"
            bdrs="md"
            bd="1.5px dashed var(--mantine-color-default-border)"
            bg={hovering ? 'var(--mantine-primary-color-light)' : 'var(--well)'}
          >
            <IconUpload size={24} stroke={1.6} color="var(--mantine-color-anchor)" />
            <Group gap={8}>
              <Text size="sm">{text.dropHere}</Text>
              <FileButton onChange={take}>
                {(props) => (
                  <Button {...props} size="compact-sm" variant="light">
                    {text.chooseFile}
                  </Button>
                )}
              </FileButton>
            </Group>
            <Text size="xs" c="dimmed" ta="center">
              {hint}
            </Text>
          </Stack>
          <Textarea
            label={text.orPaste}
            rows={5}
            data-autofocus
            spellCheck={false}
            classNames={{ input: 'mono' }}
            value={value?.text ?? ''}
            onChange={({ currentTarget }) =>
              onChange(currentTarget.value ? { text: currentTarget.value } : null)
            }
          />
        </>
      )}
      {(refusal ?? error) && <Input.Error role="alert">{refusal ?? error}</Input.Error>}
    </Stack>
  );
}

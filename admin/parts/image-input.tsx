import { Button, Center, FileButton, Group, Input, TextInput } from '@mantine/core';
import { IconPhoto } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useWords } from '@/language/words';
import { readDataUrl } from './files';
import { useText } from './messages';

interface Props {
  label: string;
  /** An http(s) or data: URL, or ''. */
  value?: string;
  onChange: (value: string) => void;
  error?: ReactNode;
}

const TYPES = 'image/png,image/jpeg,image/gif,image/webp,image/svg+xml';

/** A picture, by upload or by address. */
export function ImageInput({ label, value = '', onChange, error }: Props) {
  const text = useText();
  const words = useWords();
  const [refusal, setRefusal] = useState<string>();
  const uploaded = value.startsWith('data:');

  function change(next: string) {
    setRefusal(undefined);
    onChange(next);
  }

  function upload(file: File | null) {
    if (!file) return;
    if (!TYPES.split(',').includes(file.type)) setRefusal(text.imageTypes);
    else if (file.size > 1_000_000) setRefusal(text.tooLarge(1));
    else readDataUrl(file).then(change, () => setRefusal(text.unreadable));
  }

  return (
    <Input.Wrapper
      label={label}
      labelElement="div"
      description={text.imageTypes}
      error={refusal ?? error}
    >
      <Group gap="xs" wrap="nowrap" mb={5} role="group" aria-label={label}>
        <Center
          w={36}
          h={36}
          flex="none"
          bdrs="md"
          bg="var(--well)"
          bd="1px solid var(--line)"
          style={{ overflow: 'hidden' }}
        >
          {uploaded ? (
            <img src={value} alt="" width={36} height={36} style={{ objectFit: 'cover' }} />
          ) : (
            <IconPhoto size={18} stroke={1.5} />
          )}
        </Center>
        <TextInput
          flex={1}
          aria-label={label}
          placeholder={uploaded ? text.uploaded : 'https://'}
          value={uploaded ? '' : value}
          onChange={({ currentTarget }) => change(currentTarget.value)}
        />
        <FileButton key={value} accept={TYPES} onChange={upload}>
          {(props) => (
            <Button {...props} variant="default" flex="none">
              {text.upload}
            </Button>
          )}
        </FileButton>
        {value && (
          <Button variant="subtle" color="gray" px="xs" flex="none" onClick={() => change('')}>
            {words.remove}
          </Button>
        )}
      </Group>
    </Input.Wrapper>
  );
}

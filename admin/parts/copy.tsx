import { ActionIcon, TextInput, Tooltip } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useWords } from '@/language/words';
import { useText } from './messages';

/** An intranet address without TLS has no clipboard API, and must copy from a selection. */
async function writeClipboard(value: string, beside: HTMLElement): Promise<void> {
  if (window.isSecureContext) return navigator.clipboard.writeText(value);
  const field = Object.assign(document.createElement('textarea'), { value });
  beside.after(field);
  field.select();
  document.execCommand('copy');
  field.remove();
  beside.focus();
}

export function CopyIcon({ value, name }: { value: string; name: string }) {
  const words = useWords();
  const [copied, setCopied] = useState(false);
  const reset = useTimeout(() => setCopied(false), 1500);
  return (
    <Tooltip label={copied ? words.copied : words.copy}>
      <ActionIcon
        aria-label={useText().copyOf(name)}
        color={copied ? 'teal' : 'gray'}
        onClick={async ({ currentTarget }) => {
          await writeClipboard(value, currentTarget);
          setCopied(true);
          reset.start();
        }}
      >
        {copied ? <IconCheck size={16} /> : <IconCopy size={16} />}
      </ActionIcon>
    </Tooltip>
  );
}

export function CopyField({
  label,
  value,
  description,
}: {
  label: string;
  value: string;
  description?: ReactNode;
}) {
  return (
    <TextInput
      label={label}
      description={description}
      value={value}
      readOnly
      variant="filled"
      classNames={{ input: 'mono' }}
      onFocus={({ currentTarget }) => currentTarget.select()}
      rightSectionPointerEvents="all"
      rightSection={<CopyIcon value={value} name={label} />}
    />
  );
}

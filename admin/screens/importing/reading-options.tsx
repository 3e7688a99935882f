import { Stack, Text, TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useText } from './messages';

/** What settles a file that is ambiguous. Few files need it, so it starts folded. */
export function ReadingOptions({
  encoding,
  children,
}: {
  encoding: TextInputProps;
  children?: ReactNode;
}) {
  const text = useText();
  return (
    <details>
      <Text
        component="summary"
        display="list-item"
        size="sm"
        c="dimmed"
        style={{ cursor: 'pointer' }}
      >
        {text.advanced}
      </Text>
      <Stack gap="xs" mt="xs">
        <TextInput label={text.encoding} description={text.encodingHint} {...encoding} />
        {children}
      </Stack>
    </details>
  );
}

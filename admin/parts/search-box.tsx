import { TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useEffect, useRef, useState } from 'react';
import { setUrl, useUrl } from '@/navigation/url-state';

interface Props extends TextInputProps {
  label: string;
  parameter?: string;
  /** The paging parameter, which a new search resets. */
  resets?: string;
}

/** A search field whose text lives in the URL, by default as `q`. */
export function SearchBox({ label, parameter = 'q', resets = 'after', ...rest }: Props) {
  const inUrl = useUrl()[parameter] ?? '';
  const [typed, setTyped] = useState(inUrl);
  const published = useRef(inUrl);
  const publish = useDebouncedCallback((value: string) => {
    published.current = value;
    setUrl({ [parameter]: value, [resets]: null }, { replace: true });
  }, 200);
  useEffect(() => {
    if (inUrl !== published.current) setTyped(inUrl);
    published.current = inUrl;
  }, [inUrl]);

  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={label}
      leftSection={<IconSearch size={16} />}
      w={280}
      value={typed}
      onChange={({ currentTarget: { value } }) => {
        setTyped(value);
        publish(value);
      }}
      {...rest}
    />
  );
}

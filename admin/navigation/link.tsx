import { useRouter } from 'next/router';
import type { ComponentProps } from 'react';
import { navigate } from './navigate';

/** A link inside the console. Give it to Mantine as `component={Link}`. */
export function Link({ href, onClick, ...rest }: ComponentProps<'a'> & { href: string }) {
  const { basePath } = useRouter();
  return (
    <a
      {...rest}
      href={basePath + href}
      onClick={(event) => {
        onClick?.(event);
        if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        navigate(href);
      }}
    />
  );
}

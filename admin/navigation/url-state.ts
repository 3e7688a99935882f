import Router, { useRouter } from 'next/router';
import { useMemo } from 'react';
import { address, type Parameters } from './address';
import { navigate, type NavigateOptions } from './navigate';

const parametersOf = (path: string): Record<string, string | undefined> =>
  Object.fromEntries(new URL(path, 'http://console').searchParams);

/** Changes the named parameters and keeps the others. Null or '' removes one. */
export function setUrl(changes: Parameters, options?: NavigateOptions): void {
  navigate(address(Router.pathname, { ...parametersOf(Router.asPath), ...changes }), options);
}

/** The URL's parameters: where search, filters, tab, page and open dialog live. */
export function useUrl(): Record<string, string | undefined> {
  const { asPath } = useRouter();
  return useMemo(() => parametersOf(asPath), [asPath]);
}

import Router from 'next/router';

export type Parameters = Record<string, string | null | undefined>;

/** A console address, such as `address('/roles', { role: 'seller' })`. Empty values are left out. */
export function address(path: string, parameters: Parameters = {}): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) if (value) query.set(name, value);
  const text = query.toString();
  return text ? `${path}?${text}` : path;
}

export function applicationAddress(code: string, tab?: string, more: Parameters = {}): string {
  return address('/application', { code, tab, ...more });
}

/** A path of the server outside the console, such as `/graphql`, under the current prefix. */
export function serverPath(path: string): string {
  return Router.basePath.replace(/\/admin$/, '') + path;
}

export const bearerOf = (header: string | undefined): string | undefined =>
  /^bearer +(\S+)$/i.exec(header ?? '')?.[1];

export const isBasic = (header: string): boolean => /^basic /i.test(header);

/** The two parts of a `Basic` header, as they were sent. */
export function basicOf(header: string): [code: string, secret: string] | undefined {
  if (!isBasic(header)) return undefined;
  const pair = Buffer.from(header.slice('basic '.length), 'base64').toString();
  const colon = pair.indexOf(':');
  return colon < 0 ? undefined : [pair.slice(0, colon), pair.slice(colon + 1)];
}

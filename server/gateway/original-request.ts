import type { IncomingMessage } from 'node:http';
import { HttpError } from '../http/http-error.js';

export interface HeaderFamily {
  readonly method: string;
  readonly uri: string;
}

/** A gateway overwrites one family and passes the other on from the client, so they never mix. */
export const HEADER_FAMILIES: Readonly<Record<string, HeaderFamily>> = {
  'x-original': { method: 'X-Original-Method', uri: 'X-Original-URI' },
  'x-forwarded': { method: 'X-Forwarded-Method', uri: 'X-Forwarded-Uri' },
};

/** Not a 401 or 403, which the gateway would pass on as a verdict on its client. */
export const misconfigured = (message: string): HttpError =>
  new HttpError(400, 'BAD_GATEWAY_REQUEST', message);

/** A second copy would be the client's own, which the gateway failed to replace. */
export function soleHeader(request: IncomingMessage, name: string): string {
  const [value, ...more] = request.headersDistinct[name.toLowerCase()] ?? [];
  if (!value || more.length > 0) throw misconfigured(`The gateway must send one ${name} header.`);
  return value;
}

export function originalRequestOf(
  request: IncomingMessage,
  family: HeaderFamily,
): { method: string; path: string } {
  const method = soleHeader(request, family.method);
  // Node reads a header's bytes as Latin-1, where a backend reads a path's as UTF-8.
  const path = soleHeader(request, family.uri).replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16)}`,
  );
  return { method, path };
}

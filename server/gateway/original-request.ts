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

/** With any separator: PHP and WSGI read an underscore as a hyphen. */
const OVERRIDE_HEADER = /^x.(http.method(.override)?|method.override)$/;

/** Overrides that disagree are joined into what is no method, and so match no rule. */
function methodOverrideOf({ headersDistinct }: IncomingMessage, uri: string): string {
  const named = [
    ...Object.entries(headersDistinct).flatMap(([name, values = []]) =>
      OVERRIDE_HEADER.test(name) ? values : [],
    ),
    ...new URLSearchParams(/\?.*/s.exec(uri)?.[0]).getAll('_method'),
  ];
  return [...new Set(named.filter(Boolean).map((name) => name.toUpperCase()))].join();
}

export interface Reading {
  readonly method: string;
  readonly path: string;
}

/** The client's request as it was sent, then the other ways in which a backend could read it. */
export function readingsOf(
  request: IncomingMessage,
  family: HeaderFamily,
): [Reading, ...Reading[]] {
  const method = soleHeader(request, family.method);
  // Node reads a header's bytes as Latin-1, where a backend reads a path's as UTF-8.
  const path = soleHeader(request, family.uri).replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16)}`,
  );
  const readings: [Reading, ...Reading[]] = [{ method, path }];
  // nginx passes a "#" on, and some servers route by the segments after it.
  if (/^[^?#]*#[^?/]*\//.test(path)) readings.push({ method, path: path.replaceAll('#', '%23') });
  const override = methodOverrideOf(request, path);
  if (override) readings.push(...readings.map((reading) => ({ ...reading, method: override })));
  return readings;
}

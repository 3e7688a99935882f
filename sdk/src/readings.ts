import type { PlainRequest } from './exchange.js';

const OVERRIDE_HEADERS = ['x-http-method-override', 'x-http-method', 'x-method-override'];

/** The request as it was sent, then the other ways in which code after the guard could read it. */
export function readingsOf(request: PlainRequest): { method: string; path: string }[] {
  const { method, url } = request;
  const override = methodOverrideOf(request);
  const methods = override && override !== method ? [method, override] : [method];
  // Some routers take the segments after a "#" for part of the path.
  const paths = /^[^?#]*#[^?/]*\//.test(url) ? [url, url.replaceAll('#', '%23')] : [url];
  return methods.flatMap((method) => paths.map((path) => ({ method, path })));
}

/** Overrides that disagree are joined into what is no method, and so match no rule. */
function methodOverrideOf(request: PlainRequest): string {
  const inHeaders = OVERRIDE_HEADERS.map((name) => request.header(name) ?? '');
  const inQuery = new URLSearchParams(/\?.*/s.exec(request.url)?.[0]).getAll('_method');
  const names = new Set([...inHeaders, ...inQuery].map((name) => name.toUpperCase()));
  names.delete('');
  return [...names].join();
}

import type { PlainRequest } from '../exchange.js';
import type { Site } from '../options.js';

const MAX_RETURN_LENGTH = 2000;

/** Whether a page of another origin made the request. `SameSite` alone lets sibling hosts through. */
export function isCrossOrigin(request: PlainRequest, site: Site): boolean {
  const fetchSite = request.header('sec-fetch-site');
  if (fetchSite === 'same-origin' || fetchSite === 'none') return false;
  const origin = request.header('origin');
  return origin === undefined ? fetchSite !== undefined : !site.origins.has(origin);
}

/** Whether a GET is a prefetch, an image or a script's request, and not a link that was followed. */
export function isUnasked(request: PlainRequest): boolean {
  const isPage =
    !request.header('sec-fetch-dest') || request.header('sec-fetch-mode') === 'navigate';
  return request.method === 'GET' && (!isPage || request.header('sec-purpose') !== undefined);
}

/** Where to send a person after sign-in: the wish if it is on this site, else home. */
export function returnAddress(wish: string | null, site: Site): string {
  if (!wish || !URL.canParse(wish, site.home)) return site.home.href;
  const { href, origin } = new URL(wish, site.home);
  const fits = site.origins.has(origin) && href.startsWith(`${origin}/`);
  // The cookie holds it as JSON, in which a backslash takes two bytes.
  return fits && JSON.stringify(href).length <= MAX_RETURN_LENGTH ? href : site.home.href;
}

import { isExternalUrl, joinPagePath, type PageNode } from './page-paths.js';
import { allHidden } from './page-references.js';
import { withoutQuery } from './request-path.js';
import { hasParameters } from './route-matcher.js';
import type { Sight } from './sight.js';

/** Templates write `noRedirect` to mean that a breadcrumb is no link. */
const redirects = (redirect: string | null): redirect is string =>
  redirect !== null && redirect !== '' && redirect.toLowerCase() !== 'noredirect';

/** Routers differ on whether a relative redirect starts from the page or from its parent. */
function readingsOf(node: PageNode, redirect: string): string[] {
  const path = withoutQuery(redirect);
  return [node.fullPath, node.basePath].flatMap((base) => joinPagePath(base, path) ?? []);
}

function liesUnderHiddenPage(sight: Sight, path: string): boolean {
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    if (allHidden(sight, sight.pages.declaredAt(path.slice(0, end)))) return true;
  }
  return false;
}

function leadsToHiddenPage(sight: Sight, node: PageNode, redirect: string): boolean {
  const { pages } = sight;
  if (isExternalUrl(redirect)) return allHidden(sight, pages.declaredAt(redirect));
  const readings = readingsOf(node, redirect);
  const targets = [
    ...readings.map((path) => pages.declaredAt(path)),
    pages.named(redirect),
    ...readings.map((path) => pages.at(path)),
  ].find((nodes) => nodes.length > 0);
  if (targets) return allHidden(sight, targets);
  // No page is there, so this is one of the front end's own fixed routes, like /404.
  return readings.some((path) => liesUnderHiddenPage(sight, path));
}

/** The first granted page that a browser can be sent to, and that sends it no further. */
function firstLanding(sight: Sight, nodes: readonly PageNode[], from: string): string | null {
  for (const { page, fullPath, children } of nodes) {
    if (!sight.visiblePageIds.has(page.id)) continue;
    const isLeaf = !children.some((child) => sight.visiblePageIds.has(child.page.id));
    const showsContent = sight.grantedPageIds.has(page.id) && (isLeaf || page.component !== null);
    if (showsContent && fullPath !== null && !redirects(page.redirect)) {
      const added = fullPath.startsWith(from) ? fullPath.slice(from.length) : fullPath;
      if (!isExternalUrl(fullPath) && !hasParameters(added)) return fullPath;
    }
    const below = firstLanding(sight, children, from);
    if (below !== null) return below;
  }
  return null;
}

/** A page's redirect for one user: as it was, turned to a page that they see, or none. */
export function redirectFor(sight: Sight, node: PageNode): string | null {
  const { redirect } = node.page;
  if (!redirects(redirect) || !leadsToHiddenPage(sight, node, redirect)) return redirect;
  const from = node.fullPath ?? node.basePath ?? '/';
  // An index route stands for its parent, so the pages below it are its siblings.
  const isIndex = node.children.length === 0 && from === (node.basePath ?? '/');
  const below = isIndex ? (node.parent?.children ?? sight.pages.tree.roots) : node.children;
  const landing = firstLanding(sight, below, from);
  return landing === from ? null : landing;
}

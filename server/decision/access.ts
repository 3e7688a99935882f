import { holdingsOf, mayEnter, type Holder } from './holdings.js';
import type { PageNode } from './page-paths.js';
import { withoutHiddenPages } from './page-references.js';
import type { Policy } from './policy.js';
import type { ApplicationRecord, Json, PageField, PermissionRecord } from './records.js';
import { redirectFor } from './redirects.js';
import { compareText } from './rule-order.js';
import { sightOf, type Sight } from './sight.js';

/** What one holder sees of one application. */
export interface Access {
  /** The visible page tree in order, in the application's own shape. */
  routes(): Json[];
  /** The visible button codes of a page, given by key or by the browser's URL path. */
  buttons(page: string): string[];
  /** The codes of the application's permissions that are held, sorted. */
  permissions(): string[];
}

function routeOf(sight: Sight, node: PageNode): Json {
  const { page } = node;
  const route = new Map(Object.entries(withoutHiddenPages(sight, page.extra)));
  const standard: [PageField, string | null][] = [
    ['path', page.path],
    ['name', page.name],
    ['component', page.component],
    ['redirect', redirectFor(sight, node)],
  ];
  for (const [field, value] of standard) {
    for (const name of [field, page.aliases[field] ?? field]) {
      if (value !== null) route.set(name, value);
      else if (page[field] !== null) route.delete(name);
    }
  }
  if (page.meta !== null) route.set('meta', withoutHiddenPages(sight, page.meta));
  const children = routesOf(sight, node.children);
  if (children.length > 0) route.set('children', children);
  return Object.fromEntries(route);
}

function routesOf(sight: Sight, nodes: readonly PageNode[]): Json[] {
  return nodes
    .filter((node) => sight.visiblePageIds.has(node.page.id))
    .map((node) => routeOf(sight, node));
}

function buttonCodes(policy: Policy, sight: Sight, page: string): string[] {
  const codes = sight.pages.find(page).flatMap((node) =>
    [...policy.table('button').of(node.page.id).values()]
      .filter((button) => sight.buttonIds.has(button.id))
      .sort((a, b) => a.position - b.position || compareText(a.code, b.code))
      .map((button) => button.code),
  );
  return [...new Set(codes)];
}

/** The application's permissions that a holder can use: none, if they may not enter it. */
export function usablePermissions(
  policy: Policy,
  application: ApplicationRecord,
  holder: Holder,
  now: number,
): PermissionRecord[] {
  if (!mayEnter(policy, application, holder, now)) return [];
  const permissions = policy.table('permission').of(application.id);
  const { permissionIds } = holdingsOf(policy, holder, now);
  return [...permissionIds].flatMap((id) => permissions.get(id) ?? []);
}

export function accessOf(
  policy: Policy,
  application: ApplicationRecord,
  holder: Holder,
  now: number,
): Access {
  const held = usablePermissions(policy, application, holder, now);
  const sight = sightOf(policy, application.id, held);
  return {
    routes: () => routesOf(sight, sight.pages.tree.roots),
    buttons: (page) => buttonCodes(policy, sight, page),
    permissions: () => held.map((permission) => permission.code).sort(),
  };
}

import { holdingsOf, mayEnter, type Holder } from './holdings.js';
import type { PageNode } from './page-paths.js';
import { withoutHiddenPages } from './page-references.js';
import type { Policy } from './policy.js';
import type {
  ApplicationRecord,
  ButtonRecord,
  Json,
  PageField,
  PermissionRecord,
} from './records.js';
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
  /** The visible pages in menu order, with their visible buttons. */
  menu(): MenuLine[];
}

export interface MenuLine {
  readonly node: PageNode;
  readonly depth: number;
  /** False for a page that is shown only as a container. */
  readonly granted: boolean;
  readonly buttons: readonly ButtonRecord[];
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

function buttonsOf(policy: Policy, sight: Sight, node: PageNode): ButtonRecord[] {
  return [...policy.table('button').of(node.page.id).values()]
    .filter((button) => sight.buttonIds.has(button.id))
    .sort((a, b) => a.position - b.position || compareText(a.code, b.code));
}

function buttonCodes(policy: Policy, sight: Sight, page: string): string[] {
  const buttons = sight.pages.find(page).flatMap((node) => buttonsOf(policy, sight, node));
  return [...new Set(buttons.map((button) => button.code))];
}

function menuOf(
  policy: Policy,
  sight: Sight,
  nodes: readonly PageNode[],
  depth: number,
): MenuLine[] {
  return nodes
    .filter((node) => sight.visiblePageIds.has(node.page.id))
    .flatMap((node) => [
      {
        node,
        depth,
        granted: sight.grantedPageIds.has(node.page.id),
        buttons: buttonsOf(policy, sight, node),
      },
      ...menuOf(policy, sight, node.children, depth + 1),
    ]);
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
    menu: () => menuOf(policy, sight, sight.pages.tree.roots, 0),
    permissions: () => held.map((permission) => permission.code).sort(),
  };
}

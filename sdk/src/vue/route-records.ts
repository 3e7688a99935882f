import type { RouteComponent, RouteRecordRaw } from 'vue-router';
import type { Route } from '../answers.js';

/** Gives the component, or its lazy import, for a page's `component`. Undefined: a mere container. */
export type ComponentResolver = (
  component: string,
  route: Route,
) => RouteComponent | (() => Promise<RouteComponent>) | undefined;

const EXTERNAL = /^([a-z][a-z\d+.-]*:)?\/\//i;

/** Turns Doorward's page tree into what vue-router accepts. */
export function toRouteRecords(
  routes: readonly Route[],
  resolve: ComponentResolver,
  isNameTaken: (name: string) => boolean,
): RouteRecordRaw[] {
  const names = new Set<string>();
  // vue-router silently drops the earlier of two routes with one name.
  const claim = (name: string | null | undefined): string | undefined => {
    if (!name || names.has(name) || isNameTaken(name)) return undefined;
    names.add(name);
    return name;
  };

  const convert = (level: readonly Route[], isTop: boolean): RouteRecordRaw[] =>
    level.flatMap((route) => {
      if (EXTERNAL.test(route.path ?? '')) return [];
      const component = route.component ? resolve(route.component, route) : undefined;
      // A group without a path exists only in the menu.
      if (route.path == null && !component) return convert(route.children ?? [], isTop);
      const path = route.path === '*' ? ':pathMatch(.*)*' : (route.path ?? '');
      const redirects = route.redirect && route.redirect.toLowerCase() !== 'noredirect';
      const record = {
        path: isTop && !path.startsWith('/') ? `/${path}` : path,
        name: claim(route.name),
        meta: { ...route.meta },
        children: convert(route.children ?? [], false),
        ...(component && { component }),
        ...(redirects && { redirect: route.redirect }),
      };
      return [record as RouteRecordRaw];
    });

  return convert(routes, true);
}

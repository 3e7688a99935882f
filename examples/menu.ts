import type { Route } from '@doorward/sdk/browser';

export interface MenuItem {
  title: string;
  /** The heading that the item stands under. */
  section: string | undefined;
  path: string;
  component: string;
}

/** The leaves of Doorward's page tree, with their full paths. */
export function menuOf(routes: readonly Route[], base = '', section?: string): MenuItem[] {
  return routes.flatMap((route) => {
    const path = route.path?.startsWith('/') ? route.path : `${base}/${route.path}`;
    const title = String(route.meta?.title ?? route.name);
    if (route.children) return menuOf(route.children, path, title);
    return route.component && !route.meta?.hidden
      ? [{ title, section, path, component: route.component }]
      : [];
  });
}

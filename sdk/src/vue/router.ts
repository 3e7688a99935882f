import { type RouteLocationGeneric, type Router, START_LOCATION } from 'vue-router';
import type { Route } from '../answers.js';
import type { AccessStore } from '../browser/store.js';
import { type ComponentResolver, toRouteRecords } from './route-records.js';

export interface InstallRoutesOptions {
  component: ComponentResolver;
  /** The name of a route of yours, such as a layout, to add the pages under. */
  parent?: string;
}

/**
 * Keeps the router's routes equal to the pages that the person may see, and sends a signed-out
 * person to sign in, except on a route of yours that has `meta.public`. Call it before `app.use(router)`.
 */
export function installRoutes(
  router: Router,
  access: AccessStore,
  options: InstallRoutesOptions,
): void {
  let installed: readonly Route[] | undefined;
  let removers: (() => void)[] = [];

  const isOutdated = (route: RouteLocationGeneric): boolean =>
    router.resolve(route.fullPath).matched.at(-1) !== route.matched.at(-1);

  function sync(): void {
    const { routes } = access.getState();
    if (routes === installed) return;
    installed = routes;
    for (const remove of removers) remove();
    const { component, parent } = options;
    removers = toRouteRecords(routes, component, (name) => router.hasRoute(name)).map((record) =>
      parent === undefined ? router.addRoute(record) : router.addRoute(parent, record),
    );
  }

  let navigating = 0;
  access.subscribe(() => {
    sync();
    const current = router.currentRoute.value;
    if (navigating > 0 || current === START_LOCATION) return;
    const { status } = access.getState();
    // A dropped connection must not cost the person the form that they are filling in.
    if (status === 'unavailable') return;
    if (status === 'signed-out' && !current.meta.public) access.signIn();
    else if (isOutdated(current)) {
      const { path, query, hash } = current;
      void router.replace({ path, query, hash, force: true });
    }
  });

  const rematched = new WeakSet<RouteLocationGeneric>();
  router.beforeEach(async (to) => {
    if (to.meta.public) return true;
    navigating += 1;
    const { status } = await access.load(to.path).finally(() => (navigating -= 1));
    if (status === 'signed-out') {
      access.signIn({
        returnTo: new URL(router.resolve((to.redirectedFrom ?? to).fullPath).href, location.href)
          .href,
      });
      return false;
    }
    sync();
    // After a reload, the address was matched before its page existed, perhaps by a catch-all that
    // redirects. Match it again.
    const { redirectedFrom } = to;
    const wanted =
      redirectedFrom && !rematched.has(redirectedFrom) && isOutdated(redirectedFrom)
        ? redirectedFrom
        : to;
    if (!isOutdated(wanted)) return true;
    rematched.add(wanted);
    return wanted.fullPath;
  });

  let unwatch: (() => void) | undefined;
  router.afterEach((to, _from, failure) => {
    if (failure || to.meta.public) return;
    const unwatchPrevious = unwatch;
    unwatch = access.watch(to.path);
    unwatchPrevious?.();
  });
}

import type { Profile, Route } from '../answers.js';
import { toDoorwardError } from '../error.js';
import type { SignInOptions } from '../sign-in/login-address.js';
import { type AccessSource, backendSource, reasonOf } from './sources.js';

export interface AccessState {
  /** In every status but `ready`, there is no menu and no button. */
  readonly status: 'loading' | 'ready' | 'signed-out' | 'forbidden' | 'unavailable';
  readonly user: Profile | null;
  readonly routes: readonly Route[];
  readonly permissions: readonly string[];
  /** Visible button codes, for each page that has been loaded. */
  readonly buttons: ReadonlyMap<string, readonly string[]>;
}

export interface AccessStore {
  /** The same object until something changes. */
  getState(): AccessState;
  /** Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** Loads the menu and, given a page's key or URL path, its buttons, unless they are known. */
  load(page?: string): Promise<AccessState>;
  /** Asks again, for the menu and for every page that is watched. */
  refresh(): Promise<AccessState>;
  /** Loads a page's buttons and includes them in each refresh, until the result is called. */
  watch(page: string): () => void;
  /** False until that page is loaded. */
  can(button: string, page: string): boolean;
  /** `fetch` for your API. A 401 leads to sign-in or step-up, and a 403 refreshes what is shown. */
  fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response>;
  signIn(wish?: SignInOptions): void;
  signOut(): void;
}

const NOTHING = { user: null, routes: [], permissions: [], buttons: new Map() };
const STATUSES: Record<number, AccessState['status']> = { 401: 'signed-out', 403: 'forbidden' };

/** What the signed-in person sees. It only tidies the screen: the backend's guard is the lock. */
export function createAccess(source: AccessSource = backendSource()): AccessStore {
  let state: AccessState = { ...NOTHING, status: 'loading' };
  const listeners = new Set<() => void>();
  const watched = new Set<{ page: string }>();
  // Replaced by each refresh, after which answers to earlier questions are stale.
  let loads = new Map<string | undefined, Promise<void>>();

  let needsStepUp = false;

  function publish(next: AccessState): void {
    state = next;
    for (const listener of [...listeners]) listener();
  }

  async function ask(page: string | undefined, round: typeof loads): Promise<void> {
    const answer = await source.load(page).catch(toDoorwardError);
    if (round !== loads) return settled();
    needsStepUp = answer instanceof Error && answer.reason === 'MFA_REQUIRED';
    if (answer instanceof Error) {
      loads = new Map();
      return publish({ ...NOTHING, status: STATUSES[answer.status] ?? 'unavailable' });
    }
    const buttons = new Map(state.buttons);
    if (page !== undefined) buttons.set(page, answer.buttons);
    // Routers rebuild when `routes` is a new array, so an unchanged menu keeps its identity.
    const sameMenu = JSON.stringify(answer.routes) === JSON.stringify(state.routes);
    const routes = sameMenu ? state.routes : answer.routes;
    const { user = null, permissions } = answer;
    publish({ status: 'ready', user, routes, permissions, buttons });
    // After a failure, the watched pages have yet to be asked for again.
    for (const watcher of watched) void load(watcher.page);
  }

  async function settled(): Promise<void> {
    await Promise.all(loads.values());
  }

  async function load(page?: string): Promise<AccessState> {
    if (page === undefined && loads.size > 0) await settled();
    else {
      if (!loads.has(page)) loads.set(page, ask(page, loads));
      await loads.get(page);
    }
    return state;
  }

  function refresh(): Promise<AccessState> {
    loads = new Map();
    const pages = new Set([...watched].map(({ page }) => page));
    publish({ ...state, buttons: new Map([...state.buttons].filter(([page]) => pages.has(page))) });
    for (const page of pages) void load(page);
    return load();
  }

  function signIn(wish?: SignInOptions): void {
    source.signIn({ returnTo: location.href, stepUp: needsStepUp, ...wish });
  }

  // Coming back to a tab is when a change or a sign-out made elsewhere should show.
  globalThis.document?.addEventListener('visibilitychange', () => {
    if (!document.hidden && listeners.size > 0) void refresh();
  });

  return {
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    load,
    refresh,
    watch(page) {
      const watcher = { page };
      watched.add(watcher);
      void load(page);
      return () => {
        watched.delete(watcher);
        // The next visit asks again.
        if (![...watched].some((other) => other.page === page)) loads.delete(page);
      };
    },
    can: (button, page) => state.buttons.get(page)?.includes(button) ?? false,
    async fetch(input, init) {
      const response = await source.fetch(new Request(input, init));
      if (response.status === 401)
        signIn({ stepUp: (await reasonOf(response)) === 'MFA_REQUIRED' });
      if (response.status === 403) void refresh();
      return response;
    },
    signIn,
    signOut: () => source.signOut(),
  };
}

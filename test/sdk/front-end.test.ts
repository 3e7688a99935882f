import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { createMemoryHistory, createRouter, type RouteRecordRaw } from 'vue-router';
import { createAccess, DoorwardError, type Route } from '../../sdk/src/browser/index.js';
import { AccessProvider, Can } from '../../sdk/src/react.js';
import { installRoutes } from '../../sdk/src/vue/index.js';

const assign = vi.fn();
vi.stubGlobal('location', Object.assign(new URL('http://crm.example.com/here'), { assign }));

const SALES = {
  path: '/sales',
  name: 'Sales',
  redirect: 'noRedirect',
  children: [{ path: 'customers/:id', name: 'Customer', component: 'customer' }],
};

function setUp(routes: Route[] = [SALES]) {
  const granted = { routes, permissions: [], buttons: ['add'] };
  const source = {
    load: vi.fn(async (_page?: string) => structuredClone(granted)),
    fetch: vi.fn(),
    signIn: vi.fn(),
    signOut: vi.fn(),
  };
  return { granted, source, access: createAccess(source) };
}

describe('the store', () => {
  it('asks once for a page, and shows nothing until it knows', async () => {
    const { access, source } = setUp();
    const loads = [access.load('/a'), access.load('/a'), access.load()];
    expect(access.can('add', '/a')).toBe(false);
    await Promise.all(loads);
    expect([access.can('add', '/a'), access.can('delete', '/a'), access.can('add', '/b')]).toEqual([
      true,
      false,
      false,
    ]);
    expect(source.load).toHaveBeenCalledTimes(1);
  });

  it('does not let a slow, older answer bring a button back', async () => {
    const { access, source, granted } = setUp();
    let answerLate!: (answer: typeof granted) => void;
    source.load.mockReturnValueOnce(new Promise((resolve) => (answerLate = resolve)));
    access.watch('/a');
    const first = access.load('/a');
    granted.buttons = [];
    await access.refresh();
    answerLate({ ...granted, buttons: ['add'] });
    expect((await first).buttons.get('/a')).toEqual([]);
  });

  it('asks again on the next visit to a page', async () => {
    const { access, granted } = setUp();
    const leave = access.watch('/a');
    await access.load('/a');
    leave();
    granted.buttons = ['delete'];
    expect((await access.load('/a')).buttons.get('/a')).toEqual(['delete']);
  });

  it('hides everything when it cannot ask, and recovers', async () => {
    const { access, source } = setUp();
    access.watch('/a');
    await access.load('/a');
    source.load.mockRejectedValueOnce(new TypeError('Failed to fetch'));
    expect(await access.refresh()).toMatchObject({ status: 'unavailable', routes: [] });
    expect(access.can('add', '/a')).toBe(false);
    await access.load('/b');
    await expect.poll(() => access.can('add', '/a')).toBe(true);
  });

  it.each([
    ['TOKEN_EXPIRED', false],
    ['MFA_REQUIRED', true],
  ] as const)('signs in after %s, from a call or from a load', async (reason, stepUp) => {
    const { access, source } = setUp();
    source.fetch.mockResolvedValue(Response.json({ reason }, { status: 401 }));
    expect(await (await access.fetch('http://crm.example.com/api')).json()).toEqual({ reason });
    source.load.mockRejectedValue(new DoorwardError('Refused.', { reason, status: 401 }));
    await access.load();
    access.signIn();
    const wish = { returnTo: 'http://crm.example.com/here', stepUp };
    expect(source.signIn.mock.calls).toEqual([[wish], [wish]]);
  });
});

it('signs out without a form, whose redirect a content security policy could stop', () => {
  createAccess().signOut();
  expect(assign).toHaveBeenCalledWith('http://crm.example.com/auth/logout');
});

it('<Can> renders its fallback on a server', () => {
  const can = createElement(Can, { button: 'add', fallback: 'no' }, 'yes');
  expect(
    renderToString(createElement(AccessProvider, { access: setUp().access, page: '/a' }, can)),
  ).toBe('no');
  expect(() => renderToString(can)).toThrow('<AccessProvider>');
});

describe('installRoutes', () => {
  const view = (name: string) => ({ name, render: () => null });
  const SHOWS_404 = [{ path: '/:rest(.*)', component: view('missing') }];
  const REDIRECTS_TO_404 = [
    { path: '/404', component: view('missing') },
    { path: '/:rest(.*)', redirect: '/404' },
  ];

  function routerFor(own: RouteRecordRaw[], routes?: Route[]) {
    const parts = setUp(routes);
    const router = createRouter({ history: createMemoryHistory(), routes: own });
    installRoutes(router, parts.access, { component: view });
    const shown = () => router.currentRoute.value.matched.at(-1)?.components?.default?.name;
    return { ...parts, router, shown };
  }

  it.each([
    ['shows a 404', SHOWS_404],
    ['redirects to a 404', REDIRECTS_TO_404],
  ])('opens a deep link past a catch-all that %s', async (_what, own) => {
    const { router, shown } = routerFor(own);
    await router.push('/sales/customers/42?tab=notes#top');
    expect([shown(), router.currentRoute.value.fullPath]).toEqual([
      'customer',
      '/sales/customers/42?tab=notes#top',
    ]);
    await router.push('/forecast');
    expect(shown()).toBe('missing');
  });

  it('leaves a page that is taken away, and returns when it is given back', async () => {
    const { router, shown, access, granted } = routerFor(SHOWS_404);
    await router.push('/sales/customers/42');
    granted.routes = [];
    await access.refresh();
    await expect.poll(shown).toBe('missing');
    granted.routes = [SALES];
    await access.refresh();
    await expect.poll(shown).toBe('customer');
  });

  it('stays on the page through a dropped connection', async () => {
    const { router, shown, access, source } = routerFor(REDIRECTS_TO_404);
    await router.push('/sales/customers/42');
    const replace = vi.spyOn(router, 'replace');
    source.load.mockRejectedValueOnce(new TypeError('Failed to fetch'));
    expect((await access.refresh()).status).toBe('unavailable');
    expect(replace).not.toHaveBeenCalled();
    expect((await access.refresh()).status).toBe('ready');
    await replace.mock.results[0]!.value;
    expect(shown()).toBe('customer');
  });

  it('takes groups without paths, repeated names, external links and "*"', async () => {
    const { router, shown } = routerFor(
      [],
      [
        { name: 'Group', children: [{ path: 'a', name: 'Same', component: 'a' }] },
        { path: '/b', name: 'Same', component: 'b' },
        { path: 'https://example.com:8443/docs', name: 'Docs' },
        { path: '*', component: 'rest' },
      ],
    );
    const views = [];
    for (const path of ['/a', '/b', '/c/d']) views.push(await router.push(path).then(shown));
    expect(views).toEqual(['a', 'b', 'rest']);
  });

  it('sends a signed-out person to sign in and back, except on a public route', async () => {
    const { router, shown, source } = routerFor([
      ...REDIRECTS_TO_404,
      { path: '/about', component: view('about'), meta: { public: true } },
    ]);
    source.load.mockRejectedValue(
      new DoorwardError('Refused.', { reason: 'TOKEN_MISSING', status: 401 }),
    );
    await router.push('/about');
    await router.push('/sales/customers/42');
    expect(shown()).toBe('about');
    expect(source.signIn.mock.calls).toEqual([
      [{ returnTo: 'http://crm.example.com/sales/customers/42', stepUp: false }],
    ]);
  });
});

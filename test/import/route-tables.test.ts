import { describe, expect, test } from 'vitest';
import { readRouteTable } from '../../server/import/routes/read-route-table.js';

const read = (file, options = {}) =>
  readRouteTable(Buffer.from(typeof file === 'string' ? file : JSON.stringify(file)), options);

/** One line a page: its depth as dashes, its path or name, and its buttons. */
function outline({ pages }) {
  const depthOf = (page) => (page.parent === null ? 0 : 1 + depthOf(pages[page.parent]));
  return pages.map(
    (page) =>
      '-'.repeat(depthOf(page)) +
      [page.path || page.name || '?', ...page.buttons.map((one) => `#${one.code}`)].join(' '),
  );
}

describe('dialects', () => {
  test.each([
    [
      'flat rows with letter types, children first, and an order column',
      {
        code: 200,
        data: [
          {
            menuId: 9,
            parentId: 2,
            menuName: '新增',
            path: '#',
            component: '',
            menuType: 'F',
            perms: 'u:add',
          },
          {
            menuId: 3,
            parentId: 1,
            menuName: '角色',
            path: 'role',
            component: 'r',
            menuType: 'C',
            orderNum: 2,
          },
          {
            menuId: 2,
            parentId: 1,
            menuName: '用户',
            path: 'user',
            component: 'u',
            menuType: 'C',
            orderNum: 1,
            perms: 'u:list',
          },
          {
            menuId: 1,
            parentId: 0,
            parentName: null,
            menuName: '系统',
            path: 'system',
            menuType: 'M',
            children: [],
          },
        ],
      },
      ['system', '-user #u:add', '-role'],
    ],
    [
      'type 2 as a page, type 3 as a button',
      [
        { id: 1, parent_id: '', name: 'A', type: 1, path: '/a', permission: '' },
        { id: 2, parent_id: 1, name: 'B', type: 2, path: 'b', component: 'b', permission: '' },
        { id: 3, parent_id: 2, name: 'Add', type: 3, path: '', permission: 'b:add,b:edit' },
        { id: 4, parent_id: 2, name: 'Edit', type: 3, path: '', permission: 'b:edit' },
        { id: 5, parent_id: 2, name: 'Drop', type: 3, path: '/api/b', permission: 'b:drop' },
      ],
      ['/a', '-b #b:add #b:edit #b:drop'],
    ],
    [
      'parents given by name, with prefixed columns',
      [
        { F_Name: 'a', F_ParentName: null, F_Url: '/a' },
        { F_Name: 'b', F_ParentName: 'a', F_Url: '/b' },
      ],
      ['/a', '-/b'],
    ],
    [
      'an envelope with other lists',
      {
        result: {
          auth: [{ action: 'x' }],
          menu: [
            {
              path: '/a',
              route: '1',
              meta: { permissionList: [{ action: 'a:add', describe: 'Add' }] },
            },
          ],
        },
      },
      ['/a #a:add'],
    ],
    [
      'buttons known by name alone',
      {
        data: {
          menus: [
            {
              ID: 1,
              parentId: 0,
              path: 'a',
              menuBtn: [{ ID: 1, name: 'add', desc: 'Add' }],
              parameters: [{ key: 'q', value: '1' }],
              children: null,
            },
          ],
        },
      },
      ['a #add'],
    ],
    [
      'an unknown name for children, and groups without a path',
      [
        {
          text: 'Group',
          branches: [
            { text: 'Empty', branches: [] },
            { text: 'Leaf', link: 'https://example.com' },
          ],
        },
      ],
      ['Group', '-Empty', '-https://example.com'],
    ],
    [
      'a code in meta, and a word for the type',
      [
        {
          path: '/a',
          type: 'menu',
          children: [
            { name: 'Add', meta: { auth: 'a.add' } },
            { name: 'B', type: 'catalog', code: 'b' },
          ],
        },
      ],
      ['/a #a.add', '-B'],
    ],
    [
      'permissions that are roles',
      [{ path: '/a', meta: { permissions: ['admin', 'editor'] }, perms: ['a:edit'] }],
      ['/a'],
    ],
    [
      'permissions that are buttons',
      [{ path: '/a', meta: { permissions: ['a:add', 'a:see'] } }],
      ['/a #a:add #a:see'],
    ],
    [
      'an empty group with a code, of the type of other groups',
      [
        {
          name: 'A',
          type: 0,
          code: 'a',
          children: [
            { name: 'B', type: 0, code: 'b' },
            { name: 'Add', type: 2, code: 'add' },
          ],
        },
      ],
      ['A #add', '-B'],
    ],
    [
      'a type that all nodes share',
      [
        {
          url: '/a',
          category: 'x',
          list: [
            {
              url: '/b',
              category: 'x',
              list: [1, 2, 3].map((n) => ({ perms: `b${n}`, category: 'x' })),
            },
          ],
        },
      ],
      ['/a', '-/b #b1 #b2 #b3'],
    ],
    [
      'an envelope with a path',
      { message: 'ok', path: '/api/menus', list: [{ path: '/a' }] },
      ['/a'],
    ],
    [
      'a button row that repeats the component of its page',
      [
        {
          path: '/a',
          component: 'a',
          children: [
            { type: 'F', path: '/a', component: 'a', perms: 'a:go' },
            { type: 'F', path: 'frame', component: 'b' },
          ],
        },
      ],
      ['/a #a:go', '-frame'],
    ],
    [
      'APIs on a page, whose method is called action',
      [{ path: '/a', title: 'A', calls: [{ path: '/api/a', title: 'List', action: 'GET' }] }],
      ['/a'],
    ],
    [
      'buttons with paths, known by their codes',
      [
        {
          path: '/a',
          category: 1,
          children: ['a_add', 'a_delete', 'a_view'].map((code) => ({
            code,
            path: `/a/${code}`,
            category: 2,
          })),
        },
      ],
      ['/a #a_add #a_delete #a_view'],
    ],
    [
      'pages that list their own codes',
      [{ url: '/a', type: 0, list: [{ url: 'b', type: 1, perms: 'b:list,b:add' }] }],
      ['/a', '-b'],
    ],
    [
      'a flag for menus',
      [
        { id: 1, pid: 0, name: 'a', ismenu: 1 },
        { id: 2, pid: 1, name: 'a/go', ismenu: 0 },
        { id: 3, pid: 1, name: 'hidden', url: '/h', ismenu: 0 },
      ],
      ['a #a/go', '-/h'],
    ],
    [
      'parents given by route name',
      [
        { route_name: 'a', parent_route: '0', route_path: '/a' },
        { route_name: 'b', parent_route: 'a', route_path: '/b' },
      ],
      ['/a', '-/b'],
    ],
    [
      'longer lists of APIs, people and pictures beside the menu',
      {
        apis: Array(30).fill({ path: '/api', method: 'GET' }),
        people: Array(30).fill({ name: 'Li', address: 'Paris' }),
        banners: Array(5).fill({ url: '/a.png' }),
        menus: [{ path: '/a' }, { path: '/b' }],
      },
      ['/a', '/b'],
    ],
    ['one route', { path: '/a', routes: [{ path: 'b' }] }, ['/a', '-b']],
    ['routes by path', { '/a': { component: 'a' }, '/b': { component: 'b' } }, ['/a', '/b']],
    [
      'two halves',
      { constantRoutes: [{ path: '/a' }], asyncRoutes: [{ path: '/b' }] },
      ['/a', '/b'],
    ],
  ])('%s', (_title, file, expected) => {
    expect(outline(read(file))).toEqual(expected);
  });

  test('keeps unknown fields and spellings, and takes button lists out', () => {
    const file = [
      { web_path: '/a', name: 'A', redirectTo: '/b', rank: 0, meta: { title: 'T', auths: ['x'] } },
    ];
    expect(read(file).pages[0]).toEqual({
      parent: null,
      statedKey: null,
      path: '/a',
      name: 'A',
      component: null,
      redirect: '/b',
      meta: { title: 'T' },
      extra: { rank: 0 },
      aliases: { path: 'web_path', redirect: 'redirectTo' },
      buttons: [{ code: 'x', extra: {} }],
    });
  });

  test('reads the APIs that buttons call, and never guesses a method', () => {
    const table = read([
      {
        path: '/a',
        menu_button: [
          { name: 'Edit', value: 'edit', api: '/api/a/{id}/', method: 2 },
          { code: 'list', resources: [{ method: 'get', path: '/api/a?all=1' }, 'POST /api/find'] },
          { code: 'new', apis: null, sysApi: [{ path: '/api/a', action: 'POST' }] },
          { code: 'vague', url: '/api/vague' },
        ],
      },
    ]);
    expect(
      table.pages[0].buttons.map(({ apis }) => apis?.map((one) => `${one.method} ${one.pattern}`)),
    ).toEqual([['PUT /api/a/{id}'], ['GET /api/a', 'POST /api/find'], ['POST /api/a'], undefined]);
    expect(table.warnings).toEqual([expect.stringContaining('"vague" calls "/api/vague"')]);
  });

  test('takes a mapping for the rest', () => {
    const file = {
      x: {
        y: [
          { bh: 1, dz: '/a' },
          { bh: 2, sj: 1, dz: '/b', lx: 7, bs: 'go' },
        ],
      },
    };
    expect(read(file).warnings).toEqual([expect.stringContaining('"dz" was taken for the path')]);
    const mapping = {
      list: 'x.y',
      id: 'bh',
      parentId: 'sj',
      path: 'dz',
      buttonCode: 'bs',
      buttonType: 'lx=7',
    };
    expect(outline(read(file, { mapping }))).toEqual(['/a #go']);
  });

  test('tells 19-digit ids apart', () => {
    const row = (id, parent) =>
      `{"id": 900000000000000000${id}, "pid": ${parent}, "path": "/${id}"}`;
    const file = `[${row(1, 0)}, ${row(2, 0)}, ${row(3, '9000000000000000002')}]`;
    expect(outline(read(file))).toEqual(['/1', '/2', '-/3']);
  });

  const rows = (...pairs) =>
    pairs.map(([id, pid], i) => ({ id, pid, name: `n${i}`, path: `/${i}` }));
  test.each([
    ['a cycle', rows([1, 0], [2, 3], [3, 2]), '"n1" (id 2) → "n2" (id 3) → "n1" (id 2)'],
    ['a row that is its own parent', rows([1, 1]), 'cycle'],
    ['an orphan', rows([1, 0], [2, 77]), '"n1" (id 2) is an orphan: its parent 77'],
    ['a duplicate id', rows([1, 0], [1, 0]), 'Duplicate id 1: "n0", "n1"'],
    [
      'an endless chain',
      rows(...Array.from({ length: 20_000 }, (_, i) => [i + 1, i])),
      'too deeply',
    ],
    [
      'a path that every child would repeat',
      [{ path: `/${'a'.repeat(1999)}`, children: [{ path: 'b' }] }],
      'full path of "b"',
    ],
    [
      'fields that every code would repeat',
      [{ path: '/', buttons: [{ code: [...Array(2000).keys()].join(), note: 'x'.repeat(5e4) }] }],
      'too much data',
    ],
    ['another kind of file', { openapi: '3.0.0', paths: {} }, 'API rules'],
    ['a list of something else', [{ a: 1 }], 'No route table'],
    ['a bare value', '42', 'No route table'],
  ])('names %s', (_title, file, message) => {
    expect(() => read(file)).toThrow(message);
  });
});

describe('router files', () => {
  const vue = `import Layout from '@/layout'
import charts from './modules/charts'
const List = () => import(/* chunk */ '@/views/list')
enum Paths { Home = '/home' }
const detail = { path: 'detail/:id', component: (resolve) => require(['@/views/detail'], resolve) }
export const constantRoutes = [{ path: Paths.Home, component: Layout, meta: { title: $t('home'), order: -1 } }]
export const asyncRoutes: Route[] = [
  { path: \`\${Paths.Home}/list\`, component: List, children: [detail], beforeEnter: guard },
  charts,
] satisfies Route[]
const router = createRouter({ routes: constantRoutes.concat(asyncRoutes) })
router.beforeEach((to, from, next) => next({ path: '/login' }))
throw new Error('never run')`;

  test.each(['index.ts', undefined])('reads constants, and warns by line (%s)', (name) => {
    const table = read(vue, { name });
    expect(outline(table)).toEqual(['/home', '/home/list', '-detail/:id']);
    expect(table.pages.map((page) => page.component)).toEqual([
      'Layout',
      '@/views/list',
      '@/views/detail',
    ]);
    expect(table.pages[0].meta).toEqual({ title: 'home', order: -1 });
    expect(table.warnings).toEqual([
      expect.stringMatching(/line 8, `guard`.*"beforeEnter"/),
      expect.stringMatching(/line 9, `charts`.*modules\/charts/),
    ]);
    expect(table.complete).toBe(false);
  });

  test.each([
    [
      'app.routes.ts',
      `const routes: Routes = [{ path: '', redirectTo: 'a', pathMatch: 'full' },
        { path: 'a', loadComponent: () => import('./a').then((m) => m.A), children: [{ path: '**', component: Lost }] }];
       @NgModule({ imports: [RouterModule.forRoot(routes)] }) export class Routing {}`,
      [
        ['', null, 'a'],
        ['a', './a', null],
        ['**', 'Lost', null],
      ],
    ],
    [
      'router.tsx',
      `const A = lazy(() => import('./a'));
       export default createBrowserRouter([{ element: <Shell />, children: [
         { index: true, element: <Navigate to="/a" /> }, { path: 'a', element: <Guard><A /></Guard> }] }]);`,
      [
        [null, 'Shell', null],
        [null, null, '/a'],
        ['a', './a', null],
      ],
    ],
    [
      'App.jsx',
      `export default () => <Router><Routes><Route path="/" element={<Shell />}>
         {/* pages */}<Route path="a" element={<A />} /></Route></Routes></Router>`,
      [
        ['/', 'Shell', null],
        ['a', 'A', null],
      ],
    ],
    [
      'config.js',
      `module.exports = defineConfig({ hash: true, routes: [{ path: '/a', routes: [{ component: './404' }] }] })`,
      [
        ['/a', null, null],
        [null, './404', null],
      ],
    ],
    [
      'mock.ts',
      `const a = { path: '/a', meta: {} }
       export default [{ url: '/routes', method: 'get', response: () => ({ data: [a] }) }]`,
      [['/a', null, null]],
    ],
    [
      undefined,
      `{ code: 0, data: [{ path: '/a', component: () => import('a') }] }`,
      [['/a', 'a', null]],
    ],
  ])('reads %s', (name, text, expected) => {
    const { pages } = read(text, { name });
    expect(pages.map((page) => [page.path, page.component, page.redirect])).toEqual(expected);
  });

  test.each([
    [
      'lists in their written order',
      `const open = [{ path: '/a' }], guarded = [{ path: '/b' }]; createRouter({ routes: open })`,
      ['/a', '/b'],
      true,
    ],
    [
      'routes pushed on to a list',
      `const main = { path: '/', children: [{ path: 'b' }] };
       main.children.push({ path: 'c' }); main.children.unshift({ path: 'a' })`,
      ['/', '-a', '-b', '-c'],
      true,
    ],
    [
      'a list that a loop fills',
      `const found = []; modules.forEach((one) => found.push(one.default));
       export default [{ path: '/a' }, ...found]`,
      ['/a'],
      false,
    ],
    [
      'routes under a condition',
      `export default [{ path: '/a' }, ...(dev ? [{ path: '/b' }] : []), beta && { path: '/c' }]`,
      ['/a', '/b', '/c'],
      true,
    ],
    [
      'elements under a condition, and a redirect from a path',
      `export default <Switch><Route path="/a" />{admin ? <Route path="/b" /> : null}
         <Redirect from="/c" to="/a" /></Switch>`,
      ['/a', '/b', '/c'],
      true,
    ],
    [
      'paths from another file',
      `import { B } from './paths';
       export const open = [{ path: '/a' }], guarded = [{ path: B, name: 'b', component: Page }]`,
      ['/a', 'b'],
      false,
    ],
    [
      'menus listed by user',
      `const own = [{ path: '/a' }]; export const byUser = [{ user: 'x', menus: own }, { user: 'y', menus: [...own] }]`,
      ['/a'],
      true,
    ],
    [
      'route functions',
      `import { index, layout, prefix, route } from '@react-router/dev/routes';
       export default [layout('./shell', [index('./home'), ...prefix('a', [route('b', './b', { id: 'b' })])])]`,
      ['?', '-?', '-a', '--b'],
      true,
    ],
  ])('reads %s', (_title, text, expected, complete) => {
    const table = read(text, { name: 'routes.tsx' });
    expect([outline(table), table.complete]).toEqual([expected, complete]);
  });

  test('refuses broken and explosive files', () => {
    const doubling = (form) =>
      `const r0 = [{ path: '/a' }];` +
      Array.from(
        { length: 40 },
        (_, i) => `const r${i + 1} = ${form.replaceAll('R', `r${i}`)};`,
      ).join('');
    const name = 'routes.js';
    expect(() => read('export default [\n  { path: }]', { name })).toThrow('line 2, column 11');
    expect(() => read(`export default ${'['.repeat(1e5)}`, { name })).toThrow('too deeply');
    expect(() => read(doubling('[...R, ...R]'), { name })).toThrow('too much data');
    expect(() =>
      read(doubling(`[{ path: 'a', children: R }, { path: 'b', children: R }]`), { name }),
    ).toThrow('too much data');
  });
});

import { hashSync } from '@node-rs/bcrypt';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { bearer, useDoorward } from '../support/doorward.js';

const doorward = useDoorward();
const OUTCOME = 'warnings changes { action kind key }';
const linesOf = ({ changes }) =>
  changes.map((one) => `${one.action} ${one.kind} ${one.key.replace(/app\d+:/g, '')}`);
let count = 0;

/** A new application, and a user of the same name who holds its permission `p`. */
async function application() {
  const code = `app${++count}`;
  await doorward.mutate('createApplication', { code });
  await doorward.mutate('createPermission', { application: code, code: 'p' });
  await doorward.mutate('createRole', { code, permissions: [`${code}:p`] });
  await doorward.mutate('createUser', { username: code, roles: [{ role: code }] });
  const importer =
    (mutation, counts) =>
    (file, options = {}) => {
      const text = typeof file === 'string' ? file : JSON.stringify(file);
      return doorward.attempt(
        mutation,
        { application: code, file: { text }, ...options },
        `${counts} ${OUTCOME}`,
      );
    };
  const access = async (field) =>
    (
      await doorward.query(
        `{ access(input: { resourceId: "${code}", user: "${code}" }) { value: ${field} } }`,
      )
    ).access.value;
  return {
    code,
    pages: importer('importPages', 'pageCount buttonCount'),
    rules: importer('importApiRules', 'ruleCount'),
    change: (mutation, input) => doorward.mutate(mutation, { application: code, ...input }),
    grant: (grants) =>
      doorward.mutate('updatePermission', { application: code, permission: 'p', ...grants }),
    routes: () => access('routes'),
    buttons: (page) => access(`buttons(page: "${page}")`),
    reason: async (method, path) =>
      (await doorward.authorize({ resourceId: code, user: code, method, path })).reason,
    exported: async () =>
      (await doorward.query(`{ exportPages(application: "${code}") }`)).exportPages,
    files: async () =>
      (await doorward.query(`{ importedFiles(application: "${code}") { id name base64 } }`))
        .importedFiles,
  };
}

const menu = [
  {
    name: '系统',
    childMenus: [
      {
        name: '用户',
        router: '/users',
        icon: 'u',
        actions: [
          { code: 'del', name: '删除', resources: [{ method: 'DELETE', path: '/users/:id' }] },
        ],
      },
      { name: '角色', router: '/roles' },
    ],
  },
  { path: '/', routes: [{ path: '/', redirectTo: '/users' }, { index: true }, { index: true }] },
];

describe('pages', () => {
  test('one granted button gives its branch, in the shape of the file, and its API', async () => {
    const app = await application();
    expect(await app.pages(menu)).toMatchObject({
      pageCount: 7,
      buttonCount: 1,
      errors: [],
      warnings: [],
    });
    await app.grant({ buttons: ['用户#del'] });
    expect(await app.routes()).toEqual([
      { name: '系统', children: [{ name: '用户', path: '/users', router: '/users', icon: 'u' }] },
    ]);
    expect(await app.reason('DELETE', '/users/7')).toBe('GRANTED');
  });

  test('the same file, and the export, change nothing', async () => {
    const app = await application();
    await app.pages(menu);
    const { exportPolicy } = await doorward.query('{ exportPolicy }');
    const { pages } = exportPolicy.applications.find(({ code }) => code === app.code);
    await app.grant({ pages: pages.flatMap((page) => page.children.map(({ key }) => key)) });
    for (const file of [menu, await app.exported(), pages, await app.routes()]) {
      expect(await app.pages(file, { prune: true })).toMatchObject({ changes: [], errors: [] });
    }
    const edited = (await app.exported()).replace('"key": "角色"', '"key": "roles"');
    expect(linesOf(await app.pages(edited, { prune: true }))).toEqual(['UPDATE page roles']);
  });

  const [a, b] = ['a', 'b'].map((one) => ({ name: '列表', path: `/${one}`, component: one }));
  test.each([
    [
      'retitling, where the name is display text',
      [
        { name: '甲', path: '/a' },
        { name: '乙', path: '/b' },
      ],
      '甲',
      [
        { name: '甲', path: '/b' },
        { name: '乙', path: '/a' },
      ],
      [{ name: '乙', path: '/a' }],
    ],
    [
      'moving to another parent and path',
      [{ path: '/x', children: [{ name: 'A', path: 'a', meta: { title: '1' } }] }],
      'A',
      [{ path: '/y', children: [{ name: 'A', path: 'z', meta: { title: '2' } }] }],
      [{ path: '/y', children: [{ name: 'A', path: 'z', meta: { title: '2' } }] }],
    ],
    ['reordering pages of one name', [a, b], '/a', [b, a], [a]],
    ['a name that becomes a repeat', [a], '列表', [b, a], [a]],
    [
      'moving a page without a name',
      [{ path: '/x', children: [{ path: 'a', component: 'a' }] }],
      '/x/a',
      [{ path: '/x' }, { path: '/a', component: 'a' }],
      [{ path: '/a', component: 'a' }],
    ],
    [
      'retitling a group without a path',
      [{ name: '旧', children: [a] }],
      '旧',
      [{ name: '新', children: [a] }],
      [{ name: '新' }],
    ],
    [
      'ids that another database gave to other pages',
      [
        { id: 1, ...a },
        { id: 2, ...b },
      ],
      '/a',
      [
        { id: 1, ...b },
        { id: 2, ...a },
      ],
      [{ id: 2, ...a }],
    ],
    [
      'a new page that takes its route name',
      [{ ...a, name: 'User', title: '甲' }],
      'User',
      [
        { ...b, name: 'User', title: '乙' },
        { ...a, name: 'User1', title: '甲' },
      ],
      [{ ...a, name: 'User1', title: '甲' }],
    ],
    [
      'a new page that takes its title',
      [{ name: 'Users', path: '/a' }],
      'Users',
      [
        { name: 'Users', path: '/b' },
        { name: 'Customers', path: '/a' },
      ],
      [{ name: 'Customers', path: '/a' }],
    ],
    [
      'a new page that takes its path',
      [{ path: '/a', component: 'a' }],
      '/a',
      [
        { path: '/a', component: 'b' },
        { path: '/old/a', component: 'a' },
      ],
      [{ path: '/old/a', component: 'a' }],
    ],
    [
      'keys that count places',
      [{ key: 'sub1', name: 'A', path: '/a' }],
      'A',
      [
        { key: 'sub1', name: 'B', path: '/b' },
        { key: 'sub2', name: 'A', path: '/a' },
      ],
      [{ key: 'sub2', name: 'A', path: '/a' }],
    ],
    [
      'moving a page with a title alone',
      [{ path: '/x/a', meta: { title: '甲' } }],
      '/x/a',
      [{ path: '/y/a', meta: { title: '甲' } }],
      [{ path: '/y/a', meta: { title: '甲' } }],
    ],
    [
      'every change but that of a long id',
      [{ id: '1123598815738675203', ...a }],
      '列表',
      [{ id: '1123598815738675203', ...b, name: '新' }],
      [{ id: '1123598815738675203', ...b, name: '新' }],
    ],
  ])('a grant survives %s', async (_title, before, key, after, routes) => {
    const app = await application();
    await app.pages(before);
    await app.grant({ pages: [key] });
    expect((await app.pages(after, { prune: true })).errors).toEqual([]);
    expect(await app.routes()).toEqual(routes);
  });

  test.each([
    ['component', { component: 'Viewer' }],
    ['short id', { id: 5 }],
    ['short id and layout', { id: 5, component: 'Layout' }],
    ['route name', { name: 'Index' }],
    ['title', { name: undefined, title: '列表' }],
    ['path', { name: undefined, path: '/list' }],
  ])('another page with the same %s inherits nothing', async (_title, shared) => {
    const app = await application();
    const page = (name) => ({
      name,
      title: `${name}!`,
      path: `/${name}`,
      component: name,
      ...shared,
    });
    await app.pages([page('help')]);
    await app.grant({ pages: [JSON.parse(await app.exported()).pages[0].key] });
    expect((await app.pages([page('salaries')], { prune: true })).errors).toEqual([]);
    expect(await app.routes()).toEqual([]);
  });

  test('pages go only with prune, and the dry run lists their grants', async () => {
    const app = await application();
    await app.pages([a, b]);
    await app.grant({ pages: ['/a'] });
    expect((await app.pages([b])).changes).toEqual([]);
    expect(linesOf(await app.pages([b], { prune: true, dryRun: true }))).toEqual([
      'DELETE page /a',
      'UPDATE permission p',
      'DELETE grant permission p → page /a',
    ]);
    const partial = `import a from './a'; export default [a, ${JSON.stringify(b)}]`;
    expect((await app.pages(partial, { prune: true })).errors).toMatchObject([
      { field: ['prune'] },
    ]);
    expect(await app.routes()).toEqual([a]);
  });

  test('a file of buttons and a file of pages leave each other alone', async () => {
    const app = await application();
    const pages = [
      { name: 'A', path: '/a' },
      { name: 'B', path: '/b' },
    ];
    await app.pages(pages);
    const outcome = await app.pages(
      { code: 200, data: { A: ['add', 'edit'], C: ['x'] } },
      { prune: true },
    );
    expect(outcome).toMatchObject({
      pageCount: 0,
      buttonCount: 3,
      warnings: [expect.stringContaining('"C"')],
    });
    expect(linesOf(outcome)).toEqual(['CREATE button A#add', 'CREATE button A#edit']);
    expect((await app.pages(pages, { prune: true })).changes).toEqual([]);
  });

  test('one faulty page stops them all, and is named', async () => {
    const app = await application();
    const { errors } = await app.pages([a, { name: 'Bad', path: '/\u0007' }]);
    expect(errors).toMatchObject([
      { code: 'INVALID', message: expect.stringContaining('"Bad", path') },
    ]);
    expect(JSON.parse(await app.exported()).pages).toEqual([]);
    expect(await app.files()).toEqual([]);
  });
});

describe('original files', () => {
  test('come back byte for byte, and only the last ten', async () => {
    const app = await application();
    const bytes = iconv.encode(`${JSON.stringify(menu)}\r\n${' '.repeat(1.2e6)}`, 'gbk');
    const file = { name: '菜单.json', base64: bytes.toString('base64') };
    await app.pages('', { file, dryRun: true });
    expect(await app.files()).toEqual([]);
    await app.pages('', { file });
    await app.pages('', { file });
    expect(await app.files()).toMatchObject([file]);
    for (let i = 0; i < 10; i++)
      await app.pages('', { file: { name: `${i}`, text: `[{"path":"/${i}"}]` } });
    expect((await app.files()).map(({ name }) => name).join('')).toBe('9876543210');
  });

  test("are out of reach of another application's owner", async () => {
    const [own, other] = [await application(), await application()];
    await other.pages(menu);
    const role = `${own.code}-owner`;
    await doorward.mutate('createRole', { code: role, owns: [own.code] });
    const key = bearer(
      (await doorward.mutate('createApiKey', { name: role, roles: [role] }, 'secret')).secret,
    );
    const attempt = ({ code }) =>
      doorward.attempt('importPages', { application: code, file: { text: '[]' } }, '', key);
    expect((await attempt(own)).errors).toEqual([]);
    expect((await attempt(other)).errors).toMatchObject([{ code: 'NOT_FOUND' }]);
    const [{ id }] = await other.files();
    const query = `{ importedFile(application: "${own.code}", id: "${id}") { base64 } }`;
    expect(await doorward.query(query, {}, key)).toEqual({ importedFile: null });
    const listing = await doorward.request(
      `{ importedFiles(application: "${other.code}") { id } }`,
      {},
      key,
    );
    expect(listing.errors?.[0].message).toContain('no application');
  });
});

describe('API rules', () => {
  const api = (variable) => ({
    swagger: '2.0',
    basePath: '/v1',
    security: [{ key: [] }],
    paths: {
      '/ping': { get: { security: [] } },
      [`/pets/{${variable}}`]: {
        get: { tags: ['pets'], summary: 'One pet' },
        delete: { tags: ['pets'] },
      },
    },
  });

  test('keep their type, order and grants when a variable is renamed', async () => {
    const app = await application();
    expect(await app.rules(api('id'))).toMatchObject({ ruleCount: 3, errors: [] });
    await app.grant({ apis: [{ api: 'GET /v1/pets/{id}' }] });
    await app.change('updateApiRule', {
      apiRule: 'DELETE /v1/pets/{id}',
      authType: 'AUTHENTICATED',
      order: -1,
    });
    await app.change('createApiRule', { method: 'ANY', pattern: '/v1/pets/0', authType: 'DENY' });
    await app.change('createApiRule', { method: 'GET', pattern: '/old' });
    expect(linesOf(await app.rules(api('petId'), { prune: true })).sort()).toEqual([
      'DELETE apiRule GET /old',
      'UPDATE apiRule DELETE /v1/pets/{petId}',
      'UPDATE apiRule GET /v1/pets/{petId}',
    ]);
    expect(await app.reason('GET', '/v1/pets/1')).toBe('GRANTED');
    expect(await app.reason('GET', '/v1/pets/0')).toBe('DENIED_BY_RULE');
    expect(await app.reason('DELETE', '/v1/pets/0')).toBe('AUTHENTICATED');
    expect(await app.reason('GET', '/v1/ping')).toBe('NOT_GRANTED');
  });

  test('are opened and grouped only on request', async () => {
    const app = await application();
    const options = { anonymousWithoutSecurity: true, permissionsPerTag: true, basePath: '/' };
    await app.rules(api('id'), options);
    await doorward.mutate('updateRole', { role: app.code, permissions: [`${app.code}:pets.read`] });
    expect(await app.reason('GET', '/ping')).toBe('ANONYMOUS');
    expect(await app.reason('GET', '/pets/1')).toBe('GRANTED');
    expect(await app.reason('DELETE', '/pets/1')).toBe('NOT_GRANTED');
    await app.change('updatePermission', { permission: 'pets.write', apis: [] });
    expect((await app.rules(api('id'), options)).changes).toEqual([]);
  });
});

describe('users', () => {
  const importUsers = (text, options = {}) =>
    doorward.attempt('importUsers', { file: { text }, ...options }, `userCount ${OUTCOME}`);
  const userOf = async (name) =>
    (
      await doorward.query(`{ user(user: "${name}") {
        displayName phone hasPassword mustChangePassword groups { code } assignments { role { code } endsAt } } }`)
    ).user;

  test('arrive with roles, groups and passwords, and the export imports back', async () => {
    await doorward.mutate('createRole', { code: 'a,b', name: '审计员' });
    await doorward.mutate('createGroup', { code: 'sales', name: 'Sales' });
    await doorward.mutate('createGroup', { code: 'north', name: 'North', parent: 'sales' });
    const outcome = await importUsers(
      '用户名,姓名,手机,角色,部门,密码,passwordHash\n' +
        `li,=1+1,+8613800138000,审计员[/2099-01-01T00:00:00Z],Sales/North,,${hashSync('test-only', 4)}\n` +
        "wu,'quoted,0912345678,,,test-only-correct-horse,",
    );
    expect(outcome).toMatchObject({ userCount: 2, errors: [] });
    const li = {
      displayName: '=1+1',
      phone: '+8613800138000',
      hasPassword: true,
      mustChangePassword: false,
      groups: [{ code: 'north' }],
      assignments: [{ role: { code: 'a,b' }, endsAt: '2099-01-01T00:00:00.000Z' }],
    };
    expect(await userOf('li')).toEqual(li);
    expect(await userOf('wu')).toMatchObject({ hasPassword: true, mustChangePassword: true });

    const { exportUsers } = await doorward.query('{ exportUsers }');
    expect(exportUsers).toContain("li,'=1+1,,'+8613800138000,true,");
    expect(await importUsers(exportUsers, { clearBlanks: true })).toMatchObject({
      changes: [],
      errors: [],
    });
    const resaved = 'username,name,phone,roles\nLI,,8613800138000,审计员';
    expect(await importUsers(resaved)).toMatchObject({ changes: [], errors: [] });
    await importUsers(resaved, { clearBlanks: true });
    expect(await userOf('li')).toEqual({ ...li, displayName: null });
  });

  test('are all or nothing, with every mistake by row and column', async () => {
    const { errors } = await importUsers(
      'username,email,roles,passwordHash\nfine,f@example.com\nx1,nope\nx2,,ghost\nFINE\nx3,f@example.com\nx4,,,md5',
    );
    expect(errors.map(({ code, field }) => `${code} ${field.join(' ')}`)).toEqual([
      'INVALID file 3 email',
      'NOT_FOUND file 4 roles',
      'CONFLICT file 5 username',
      'CONFLICT file 6 email',
      'INVALID file 7 passwordHash',
    ]);
    expect(errors[1].message).toMatch(/^Row 4, column C \(roles\): .*ghost/);
    expect(await userOf('fine')).toBeNull();
  });
});

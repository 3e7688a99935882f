import { describe, expect, it } from 'vitest';
import { basic, bearer, useDoorward } from '../support/doorward.js';
import { shopPolicy } from '../support/shop-policy.js';

const doorward = useDoorward();
const CHANGES = 'changes { action kind key }';

let shops = 0;
async function newShop() {
  const code = `shop${++shops}x`;
  const policy = shopPolicy(code);
  await doorward.apply(policy);
  const secret = policy.applications[0]!.clientSecret;
  const [user, nobody] = [`${code}.seller`, `${code}.nobody`];
  const reason = async (method: string, path: string, name = user) =>
    (await doorward.authorize({ resourceId: code, method, path, user: name })).reason;
  const read = async (selection: string) =>
    (await doorward.query(`{ application(code: "${code}") { ${selection} } }`)).application;
  return {
    application: code,
    secret,
    user,
    nobody,
    viewer: `${code}-viewer`,
    seller: `${code}-seller`,
    reason,
    read,
  };
}
const lines = (payload: any) =>
  payload.changes.map((one: any) => `${one.action} ${one.kind} ${one.key}`);
const firstError = async (mutation: string, input: object) =>
  (await doorward.attempt(mutation, input)).errors[0];

describe('applications', () => {
  it('shows a generated secret once, and accepts it', async () => {
    const made = await doorward.mutate(
      'createApplication',
      { code: 'fresh' },
      'clientSecret application { resourceId access tokenLifetime idleTimeout hasSecret }',
    );
    expect(made.application).toEqual({
      resourceId: 'fresh',
      access: 'GRANTED',
      tokenLifetime: 43_200,
      idleTimeout: 1800,
      hasSecret: true,
    });
    const decision = await doorward.authorize(
      { resourceId: 'fresh', method: 'GET', path: '/' },
      basic('fresh', made.clientSecret),
    );
    expect(decision.reason).toBe('NO_MATCHING_RULE');
  });

  it('keeps the old secret only for the overlap that was asked for', async () => {
    const { application, secret } = await newShop();
    const status = async (text: string) =>
      (await doorward.request('{ issuer }', {}, basic(application, text))).status;
    const second = (
      await doorward.mutate(
        'rotateClientSecret',
        { application, overlapSeconds: 600 },
        'clientSecret',
      )
    ).clientSecret;
    expect([await status(secret), await status(second)]).toEqual([200, 200]);
    const third = (await doorward.mutate('rotateClientSecret', { application }, 'clientSecret'))
      .clientSecret;
    expect([await status(secret), await status(second), await status(third)]).toEqual([
      401, 401, 200,
    ]);
  });

  it('denies everything while disabled', async () => {
    const { application, reason } = await newShop();
    await doorward.mutate('disableApplication', { application });
    expect(await reason('GET', '/orders')).toBe('APPLICATION_DISABLED');
    await doorward.mutate('enableApplication', { application });
    expect(await reason('get', '/orders')).toBe('GRANTED');
  });

  it.each([
    [{ code: 'a b' }, ['code']],
    [{ code: 'a1', redirectUris: ['javascript:alert(1)'] }, ['redirectUris', '0']],
    [{ code: 'a2', icon: 'data:text/html;base64,AAAA' }, ['icon']],
    [{ code: 'a3', clientSecret: 'short' }, ['clientSecret']],
    [{ code: 'a8', clientSecret: 'é'.repeat(32) }, ['clientSecret']],
    [{ code: 'a4', audiences: ['doorward'] }, ['audiences']],
    [{ code: 'a5', name: 'two\nlines' }, ['name']],
    [{ code: 'a6', name: null }, ['name']],
    [{ code: 'a7', signInPage: { color: 'red;}' } }, ['signInPage', 'color']],
  ])('refuses %j', async (input, field) => {
    expect(await firstError('createApplication', input)).toMatchObject({ code: 'INVALID', field });
    expect(
      (await doorward.query(`{ application(code: "${input.code}") { id } }`)).application,
    ).toBeNull();
  });
});

describe('pages, buttons and rules', () => {
  it('moves and reorders pages, and their grants go with them', async () => {
    const { application, read, user } = await newShop();
    const paths = async () =>
      (await read('pages { nodes { fullPath } }')).pages.nodes.map((page: any) => page.fullPath);
    await doorward.mutate('movePage', { application, page: 'Stock', index: 0 });
    expect(await paths()).toEqual(['/store', '/store/stock', '/store/orders', '/store/orders/:id']);
    await doorward.mutate('movePage', { application, page: 'Orders', parent: null, index: 0 });
    await doorward.mutate('createPage', { application, path: 'low', parent: 'Stock' });
    await doorward.mutate('updatePage', { application, page: 'Orders', key: 'Sales' });
    expect(await paths()).toEqual([
      '/orders',
      '/store',
      '/store/stock',
      '/store/stock/low',
      '/store/orders/:id',
    ]);
    const { access } = await doorward.query(
      `{ access(input: { resourceId: "${application}", user: "${user}" }) { sales: buttons(page: "Sales") order: buttons(page: "/store/orders/42") } }`,
    );
    expect(access).toEqual({ sales: ['add'], order: ['print'] });
  });

  it('refuses a page inside itself, and a tree that is too deep', async () => {
    const { application } = await newShop();
    expect(
      (await firstError('movePage', { application, page: 'Store', parent: 'Stock' })).message,
    ).toMatch(/Store → Stock → Store|Stock → Store → Stock/);
    const chain = (depth: number): object => ({
      key: `p${depth}`,
      ...(depth < 31 && { children: [chain(depth + 1)] }),
    });
    await doorward.apply({ applications: [{ code: application, pages: [chain(1)] }] });
    expect(
      (await firstError('movePage', { application, page: 'Store', parent: 'p31' })).message,
    ).toMatch(/32 levels/);
  });

  it('says which grants a delete takes, and a dry run takes none', async () => {
    const { application, reason } = await newShop();
    const input = { application, page: 'Orders' };
    const preview = lines(await doorward.mutate('deletePage', { ...input, dryRun: true }, CHANGES));
    expect(preview).toEqual(
      expect.arrayContaining([
        `DELETE button ${application}:Orders#add`,
        `DELETE grant permission ${application}:view → page ${application}:Orders`,
        `DELETE grant permission ${application}:sell → button ${application}:Orders#add`,
      ]),
    );
    expect(await reason('POST', '/orders')).toBe('GRANTED');
    expect(lines(await doorward.mutate('deletePage', input, CHANGES))).toEqual(preview);
    expect(await reason('POST', '/orders')).toBe('NOT_GRANTED');
  });

  it('does not give an old grant to a new thing of the same name', async () => {
    const { application, reason } = await newShop();
    await doorward.mutate('deleteApiRule', { application, apiRule: 'GET /orders/**' });
    await doorward.mutate('createApiRule', { application, method: 'get', pattern: '/orders/**' });
    expect(await reason('GET', '/orders')).toBe('NOT_GRANTED');
  });

  it('grants what a button calls, as the button is edited', async () => {
    const { application, reason } = await newShop();
    await doorward.mutate('updateButton', {
      application,
      button: 'Orders#add',
      apis: ['delete /orders/{id}'],
    });
    expect([await reason('POST', '/orders'), await reason('DELETE', '/orders/1')]).toEqual([
      'NOT_GRANTED',
      'GRANTED',
    ]);
    await doorward.mutate('deleteButton', { application, button: 'Orders#add' });
    await doorward.mutate('createButton', {
      application,
      page: 'Orders',
      code: 'add',
      apis: ['POST /orders'],
    });
    expect([await reason('POST', '/orders'), await reason('DELETE', '/orders/1')]).toEqual([
      'NOT_GRANTED',
      'NOT_GRANTED',
    ]);
  });

  it('lists rules as they win, and reorders them', async () => {
    const { application, reason, read } = await newShop();
    await doorward.mutate('createApiRule', {
      application,
      method: 'ANY',
      pattern: '/**',
      authType: 'DENY',
    });
    expect((await read('apiRules { nodes { key } }')).apiRules.nodes.at(-1).key).toBe('ANY /**');
    await doorward.mutate('reorderApiRules', {
      application,
      orders: [{ apiRule: 'ANY /**', order: -1 }],
    });
    expect((await read('apiRules { nodes { key } }')).apiRules.nodes[0].key).toBe('ANY /**');
    expect(await reason('GET', '/orders')).toBe('DENIED_BY_RULE');
    expect(
      await firstError('updateApiRule', { application, apiRule: 'ANY /**', pattern: '/{open' }),
    ).toMatchObject({ code: 'INVALID', field: ['pattern'] });
  });
});

describe('matrices', () => {
  it('sets only the named cells', async () => {
    const { application, reason } = await newShop();
    const cells = [
      { permission: 'view', page: 'Stock', granted: true },
      { permission: 'view', button: 'Order#print', granted: false },
      { permission: 'view', apiRule: 'DELETE /orders/{id}', granted: true, signIn: 'MFA' },
    ];
    const { permissions } = await doorward.mutate(
      'updateGrants',
      { application, cells },
      'permissions { grantKeys { pages buttons apiRules mfaApiRules } }',
    );
    expect(permissions[0].grantKeys).toEqual({
      pages: ['Orders', 'Stock'],
      buttons: [],
      apiRules: ['DELETE /orders/{id}', 'GET /orders/**'],
      mfaApiRules: ['DELETE /orders/{id}'],
    });
    expect(await reason('DELETE', '/orders/1')).toBe('MFA_REQUIRED');
  });

  it('sets no cell if one is wrong, and names the nearest', async () => {
    const { application, reason } = await newShop();
    const cells = [
      { permission: 'view', apiRule: 'GET /orders/**', granted: false },
      { permission: 'view', page: 'Stok', granted: true },
    ];
    expect(await firstError('updateGrants', { application, cells })).toEqual({
      code: 'NOT_FOUND',
      field: ['cells', '1', 'page'],
      message: expect.stringContaining('Did you mean "Stock"?'),
    });
    expect(await reason('GET', '/orders')).toBe('GRANTED');
  });

  it('edits the role matrix, unless it was read too long ago', async () => {
    const { application, viewer, seller, reason } = await newShop();
    const expectedVersions = [{ code: seller, version: 1 }];
    const cell = { role: seller, permission: `${application}:sell` };
    await doorward.mutate('updateRolePermissions', {
      expectedVersions,
      cells: [
        { ...cell, granted: false },
        { role: viewer, permission: `${application}:view`, granted: true },
      ],
    });
    expect(
      (
        await firstError('updateRolePermissions', {
          expectedVersions,
          cells: [{ ...cell, granted: true }],
        })
      ).code,
    ).toBe('CONFLICT');
    expect([await reason('GET', '/orders'), await reason('POST', '/orders')]).toEqual([
      'GRANTED',
      'NOT_GRANTED',
    ]);
  });
});

describe('roles and groups', () => {
  it('names a cycle of roles', async () => {
    const { viewer, seller } = await newShop();
    expect(
      (await firstError('updateRole', { role: viewer, includes: [seller] })).message,
    ).toContain(`${viewer} → ${seller} → ${viewer}`);
  });

  it('gives nothing through a disabled or deleted role', async () => {
    const { viewer, seller, user, reason } = await newShop();
    await doorward.mutate('disableRole', { role: viewer });
    expect([await reason('GET', '/orders'), await reason('POST', '/orders')]).toEqual([
      'NOT_GRANTED',
      'GRANTED',
    ]);
    await doorward.mutate('enableRole', { role: viewer });
    expect(await reason('GET', '/orders')).toBe('GRANTED');
    expect(lines(await doorward.mutate('deleteRole', { role: seller }, CHANGES))).toContain(
      `DELETE grant user ${user} → role ${seller}`,
    );
    expect(await reason('GET', '/orders')).toBe('NOT_GRANTED');
  });

  it("gives members the roles of their group's ancestors", async () => {
    const { application, viewer, nobody, reason } = await newShop();
    const [top, team] = [`${application}-top`, `${application}-team`];
    await doorward.mutate('createGroup', { code: top, roles: [viewer] });
    await doorward.mutate('createGroup', { code: team, parent: top });
    await doorward.mutate('addGroupMembers', { group: team, users: [nobody] });
    expect(await reason('GET', '/orders', nobody)).toBe('GRANTED');
    expect((await firstError('updateGroup', { group: top, parent: team })).message).toMatch(
      /inside itself/,
    );
    await doorward.mutate('removeGroupMembers', { group: team, users: [nobody] });
    expect(await reason('GET', '/orders', nobody)).toBe('NOT_GRANTED');
    expect(lines(await doorward.mutate('deleteGroup', { group: top }, CHANGES))).toContain(
      `DELETE group ${team}`,
    );
  });

  it('lets one of two administrators win a stale edit', async () => {
    const { viewer } = await newShop();
    const edits = await Promise.all(
      ['A', 'B'].map((name) =>
        doorward.attempt('updateRole', { role: viewer, name, expectedVersion: 1 }, 'role { name }'),
      ),
    );
    expect(edits.map((edit) => edit.errors[0]?.code).sort()).toEqual(['CONFLICT', undefined]);
    expect((await doorward.query(`{ role(code: "${viewer}") { name version } }`)).role).toEqual({
      name: edits.find((edit) => edit.role).role.name,
      version: 2,
    });
  });
});

describe('users', () => {
  it('lets no value name two users', async () => {
    await doorward.mutate('createUser', {
      username: 'Unique',
      email: 'Unique@example.com',
      phone: '+1 (555) 010-0001',
    });
    for (const [input, field] of [
      [{ username: ' UNIQUE ' }, 'username'],
      [{ username: 'unique@EXAMPLE.com' }, 'username'],
      [{ username: 'other', phone: '+15550100001' }, 'phone'],
    ] as const) {
      expect(await firstError('createUser', input)).toMatchObject({
        code: 'CONFLICT',
        field: [field],
      });
    }
    // MySQL's default collation would take these for one name.
    await doorward.mutate('createUser', { username: 'uniqué' });
  });

  it('holds a role only within its dates', async () => {
    const { viewer, nobody, reason } = await newShop();
    const during = async (startsAt: string | null, endsAt: string | null) => {
      await doorward.mutate('assignRole', { user: nobody, role: viewer, startsAt, endsAt });
      return reason('GET', '/orders', nobody);
    };
    expect(await during('2999-01-01T00:00:00Z', null)).toBe('NOT_GRANTED');
    expect(await during(null, '2001-01-01T00:00:00+08:00')).toBe('NOT_GRANTED');
    expect(await during('2001-01-01T00:00:00Z', '2999-01-01T00:00:00Z')).toBe('GRANTED');
    expect(
      await firstError('assignRole', {
        user: nobody,
        role: viewer,
        startsAt: '2002-01-01T00:00:00Z',
        endsAt: '2001-01-01T00:00:00Z',
      }),
    ).toMatchObject({ code: 'INVALID', field: ['endsAt'] });
  });

  it('assigns and revokes in bulk, all or none', async () => {
    const { viewer, user, nobody, reason } = await newShop();
    expect(
      (await firstError('assignRoles', { users: [nobody, 'no-such-user'], roles: [viewer] })).field,
    ).toEqual(['users', '1']);
    expect(await reason('GET', '/orders', nobody)).toBe('NOT_GRANTED');
    await doorward.mutate('assignRoles', { users: [nobody, user], roles: [viewer] });
    expect(await reason('GET', '/orders', nobody)).toBe('GRANTED');
    await doorward.mutate('revokeRoles', { users: [nobody], roles: [viewer] });
    expect(await reason('GET', '/orders', nobody)).toBe('NOT_GRANTED');
  });

  it('searches literally, and pages without gaps', async () => {
    const users = Array.from({ length: 7 }, (_, index) => ({
      username: `paged_${index}%`,
      displayName: `Ünï ${index}`,
    }));
    await doorward.apply({
      users: [...users, { username: 'pagedX9', phone: '+86 138 0000 0009' }],
    });
    const search = async (text: string, after?: string) =>
      (
        await doorward.query(
          'query ($text: String, $after: String) { users(search: $text, first: 3, after: $after) { totalCount nodes { username } pageInfo { hasNextPage endCursor } } }',
          { text, after },
        )
      ).users;
    const seen = [];
    for (
      let page = await search('PAGED_');
      ;
      page = await search('PAGED_', page.pageInfo.endCursor)
    ) {
      seen.push(...page.nodes.map((user: any) => user.username));
      expect(page.totalCount).toBe(7);
      if (!page.pageInfo.hasNextPage) break;
    }
    expect(seen).toEqual(users.map((user) => user.username));
    expect((await search('üNÏ 3')).nodes).toEqual([{ username: 'paged_3%' }]);
    expect((await search('1380 0000 009')).nodes).toEqual([{ username: 'pagedX9' }]);
    expect((await search("' OR 1=1 --")).totalCount).toBe(0);
  });

  it('lists by username in any letter case, and filters by state, role, group and UUID', async () => {
    await doorward.apply({
      roles: [{ code: 'sifted' }],
      groups: [{ code: 'sifted', roles: ['sifted'] }],
      users: [
        { username: 'sifted.a', roles: ['sifted'], email: 'Hidden@Sifted.example' },
        { username: 'Sifted.B', groups: ['sifted'] },
        { username: 'sifted.c', enabled: false },
      ],
    });
    const found = async (filter: string) =>
      (await doorward.query(`{ users(${filter}) { nodes { username } } }`)).users.nodes.map(
        (user: any) => user.username,
      );
    expect(await found('search: "sifted."')).toEqual(['sifted.a', 'Sifted.B', 'sifted.c']);
    expect(await found('search: "sifted.", enabled: false')).toEqual(['sifted.c']);
    expect(await found('search: "hidden@sifted"')).toEqual(['sifted.a']);
    expect(await found('role: "sifted"')).toEqual(['sifted.a']);
    expect(await found('group: "sifted"')).toEqual(['Sifted.B']);
    const { user } = await doorward.query('{ user(user: "sifted.c") { id } }');
    expect(await found(`search: "${user.id.toUpperCase()}"`)).toEqual(['sifted.c']);
  });
});

describe('API keys', () => {
  it('works with its roles until it is disabled, expires or is deleted', async () => {
    const { secret } = await doorward.mutate(
      'createApiKey',
      { name: 'reader', roles: ['doorward-auditor'] },
      'secret',
    );
    const status = async () =>
      (await doorward.request('{ users { totalCount } }', {}, bearer(secret))).status;
    const steps: [string, object][] = [
      ['disableApiKey', {}],
      ['enableApiKey', {}],
      ['updateApiKey', { expiresAt: '2001-01-01T00:00:00Z' }],
      ['updateApiKey', { expiresAt: null }],
      ['deleteApiKey', {}],
    ];
    const statuses = [];
    for (const [mutation, input] of steps) {
      await doorward.mutate(mutation, { apiKey: 'reader', ...input });
      statuses.push(await status());
    }
    expect(statuses).toEqual([401, 200, 401, 200, 401]);
  });
});

describe('the last administrator', () => {
  const role = 'doorward-admin';
  it.each<[string, object]>([
    ['disableUser', { user: 'admin' }],
    ['deleteUser', { user: 'admin' }],
    ['updateUser', { user: 'admin', roles: [] }],
    ['revokeRole', { user: 'admin', role }],
    ['revokeRoles', { users: ['admin'], roles: [role] }],
    ['assignRole', { user: 'admin', role, endsAt: '2999-01-01T00:00:00Z' }],
    ['assignRole', { user: 'admin', role, startsAt: '2999-01-01T00:00:00Z' }],
    ['disableRole', { role }],
    ['deleteRole', { role }],
    ['updateRole', { role, permissions: [] }],
    ['deletePermission', { application: 'doorward', permission: 'users.write' }],
    [
      'createApiRule',
      { application: 'doorward', method: 'ANY', pattern: '/**', authType: 'DENY', order: -1 },
    ],
    ['disableApplication', { application: 'doorward' }],
    ['deleteApplication', { application: 'doorward' }],
    [
      'applyPolicy',
      { file: { text: '{ "version": 1, "users": [{ "username": "admin", "roles": [] }] }' } },
    ],
    ['importUsers', { file: { name: 'users.csv', text: 'username,enabled\nadmin,false\n' } }],
  ])('survives %s %j', async (mutation, input) => {
    expect((await firstError(mutation, input)).message).toMatch(
      /no administrator|part of Doorward itself/,
    );
  });

  it('survives two administrators who disable each other at once, and the loss of a group', async () => {
    await doorward.apply({
      groups: [{ code: 'operators', roles: [role] }],
      users: [{ username: 'second', password: 'test-only-second-password', groups: ['operators'] }],
    });
    const outcomes = await Promise.all(
      ['admin', 'second'].map((user) => firstError('disableUser', { user })),
    );
    expect(outcomes.map((error) => error?.code).sort()).toEqual(['CONFLICT', undefined]);
    await doorward.mutate('enableUser', { user: 'second' });
    await doorward.mutate('disableUser', { user: 'admin' });
    expect((await firstError('deleteGroup', { group: 'operators' })).code).toBe('CONFLICT');
    const pruning = { file: { text: '{ "version": 1, "users": [] }' }, prune: true };
    expect((await firstError('applyPolicy', pruning)).code).toBe('CONFLICT');
    await doorward.mutate('enableUser', { user: 'admin' });
    await doorward.mutate('deleteUser', { user: 'second' });
  });
});

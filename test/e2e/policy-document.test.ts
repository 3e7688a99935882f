import iconv from 'iconv-lite';
import { beforeAll, describe, expect, test } from 'vitest';
import { bearer, Doorward, useDoorward } from '../support/doorward.js';
import { WHOLE_MODEL } from '../support/whole-model.js';

const doorward = useDoorward();

const exported = async (from = doorward) => (await from.query('{ exportPolicy }')).exportPolicy;
const named = (list: any[], name: string) =>
  list.find((one) => (one.code ?? one.username) === name);
const changesOf = async (document: object, options = {}) =>
  (await doorward.apply(document, options)).changes.map(
    ({ action, kind, key }: any) => `${action} ${kind} ${key}`,
  );

/** The errors by path, having checked that nothing was changed. */
async function refusals(document: object | string, options = {}) {
  const before = await exported();
  const text = typeof document === 'string' ? document : JSON.stringify(document);
  const { errors } = await doorward.attempt('applyPolicy', { file: { text }, ...options });
  expect(await exported()).toEqual(before);
  return Object.fromEntries(errors.map(({ field, message }: any) => [field.join('.'), message]));
}

describe('a document of the whole model', () => {
  beforeAll(async () => void (await doorward.apply(WHOLE_MODEL)));

  test('is in force, and changes nothing the second time', async () => {
    const ask = async (method: string, path: string) =>
      (await doorward.authorize({ resourceId: 'shop-api', method, path, user: 'mei' })).reason;
    expect(await ask('POST', '/orders')).toBe('GRANTED');
    expect(await ask('GET', '/stock')).toBe('NOT_GRANTED');
    expect(await changesOf(WHOLE_MODEL)).toEqual([]);
  });

  test('is exported with all that it said, and with no secret or id', async () => {
    const document = await exported();
    const { applications, roles, groups, users, settings, exclusiveRoles } = WHOLE_MODEL;
    for (const [list, given] of Object.entries<any[]>({ applications, roles, groups, users })) {
      for (const { clientSecret, password, passwordHash, ...entry } of given) {
        expect(named(document[list], entry.code ?? entry.username)).toMatchObject(entry);
      }
    }
    expect(document).toMatchObject({ settings, exclusiveRoles });
    expect(JSON.stringify(document)).not.toMatch(
      /test-only|secret|password|\$2b|\$argon|-4\w{3}-/i,
    );
    expect(named(document.roles, 'doorward-admin')).toEqual({
      code: 'doorward-admin',
      requireMfa: false,
    });
  });

  test('exports, applies to an empty store and exports to the same text', async () => {
    const document = await exported();
    const empty = await new Doorward().start();
    try {
      await empty.apply(document);
      expect(JSON.stringify(await exported(empty))).toBe(JSON.stringify(document));
    } finally {
      await empty.stop();
    }
  });

  test('is restored by its export with prune, whatever was edited since', async () => {
    const document = await exported();
    await doorward.apply({
      applications: [
        { code: 'stray', permissions: [{ code: 'use' }] },
        {
          code: 'shop',
          enabled: false,
          description: 'Edited',
          apiRules: [{ method: 'GET', pattern: '/**', authType: 'ANONYMOUS' }],
          pages: [{ key: 'Orders', buttons: [{ code: 'stray' }], children: [{ name: 'Stray' }] }],
        },
      ],
      roles: [{ code: 'stray' }, { code: 'clerk', permissions: ['stray:use'] }],
      groups: [{ code: 'stray' }, { code: 'head-office', parent: 'stray' }],
      users: [
        { username: 'stray' },
        { username: 'omar', email: 'o@example.com', roles: ['stray'] },
      ],
    });
    await doorward.apply(document, { prune: true });
    expect(await exported()).toEqual(document);
  });
});

describe('mistakes', () => {
  test('of form are reported together, each with its path and the nearest key', async () => {
    expect(
      await refusals({
        version: 2,
        rolse: [],
        applications: [{ code: 'a', pages: [{ name: 'A', children: [{ nmae: 'B' }] }] }],
        users: [{ email: 'x@example.com' }, { username: 'u', passwordHash: 'plain' }],
      }),
    ).toEqual({
      version: expect.stringContaining('Must be 1'),
      rolse: 'rolse: Unknown key "rolse". Did you mean "roles"?',
      'applications.0.pages.0.children.0.nmae':
        'applications[0].pages[0].children[0].nmae: Unknown key "nmae". Did you mean "name"?',
      'users.0.username': 'users[0].username: A value is required.',
      'users.1.passwordHash': expect.stringContaining('bcrypt'),
    });
  });

  test('in references name the nearest name', async () => {
    expect(
      await refusals({
        applications: [
          { code: 'a', pages: [{ name: 'Home' }], permissions: [{ code: 'p', pages: ['Hom'] }] },
        ],
        roles: [{ code: 'librarian', permissions: ['a:q'] }],
        exclusiveRoles: [['librarian', 'librarians']],
        users: [{ username: 'u', roles: ['libarian'] }],
      }),
    ).toEqual({
      'applications.0.permissions.0.pages.0': expect.stringContaining('Did you mean "Home"?'),
      'roles.0.permissions.0': expect.stringContaining('Did you mean "a:p"?'),
      'exclusiveRoles.0.1': expect.stringContaining('Did you mean "librarian"?'),
      'users.0.roles.0':
        'users[0].roles[0]: There is no role "libarian". Did you mean "librarian"?',
    });
  });

  test('name both places of a duplicate', async () => {
    const rule = { method: 'GET', pattern: '/x' };
    expect(
      await refusals({
        applications: [{ code: 'a', apiRules: [rule, { ...rule, method: 'get' }] }],
        users: [{ username: 'Kim' }, { username: 'kim' }],
      }),
    ).toEqual({
      'applications.0.apiRules.1.pattern': expect.stringContaining('applications[0].apiRules[0]'),
      'users.1.username': expect.stringContaining('also listed at users[0]'),
    });
    const pages = [{ name: 'A', children: [{ name: 'A' }] }, { component: 'nameless' }];
    expect(await refusals({ applications: [{ code: 'a', pages }] })).toEqual({
      'applications.0.pages.0.children.0.key': expect.stringContaining('also listed at'),
      'applications.0.pages.1': expect.stringContaining('needs a key, a name or a path'),
    });
  });

  test.each([
    ['roles: [\n  - a: b: c', /line \d+, column \d+/],
    ['- a list', /is an object/],
    ['roles: [{code: a, includes: [b]}, {code: b, includes: [a]}]', /a → b → a/],
    ['groups: [{code: a, parent: b}, {code: b, parent: a}]', /a → b → a/],
    ['users: [{username: admin, roles: []}]', /no administrator/],
    ['roles: [{code: doorward-admin, permissions: []}]', /part of Doorward itself/],
    [
      'users: [{username: a, email: s@x.test}, {username: b, email: S@x.test}]',
      /users\[1\]\.email/,
    ],
  ])('%j is refused', async (text, message) => {
    expect(Object.values(await refusals(text)).join()).toMatch(message);
  });

  test('in a password show in a dry run too, without the password', async () => {
    const errors = await refusals(
      { users: [{ username: 'u', password: 'zq9' }] },
      { dryRun: true },
    );
    expect(errors).toEqual({ 'users.0.password': expect.not.stringContaining('zq9') });
  });

  test('include an expectation that fails', async () => {
    const document = (authType: string) => ({
      applications: [{ code: 'vault', apiRules: [{ method: 'GET', pattern: '/gold', authType }] }],
      expectations: [{ application: 'vault', anonymous: true, mayNot: ['GET /gold'] }],
    });
    expect(await refusals(document('ANONYMOUS'))).toEqual({
      'expectations.0.mayNot.0': expect.stringContaining('It is allowed (ANONYMOUS)'),
    });
    expect(await changesOf(document('PERMISSION'))).toContain('CREATE application vault');
  });
});

describe('applying', () => {
  test('as a dry run reports the same changes and makes none', async () => {
    const document = { users: [{ username: 'dry', password: 'test-only-dry-password' }] };
    expect(await changesOf(document, { dryRun: true })).toEqual(['CREATE user dry']);
    expect(await changesOf(document)).toEqual(['CREATE user dry']);
  });

  test('reads a large document, in the worker, as it does a small one', async () => {
    const users = Array.from({ length: 1001 }, (_, index) => ({ username: `crowd${index}` }));
    expect(await changesOf({ users }, { dryRun: true })).toEqual(
      users.map(({ username }) => `CREATE user ${username}`),
    );
    expect(await refusals({ users: [...users, { username: 'u', emial: '' }] })).toEqual({
      'users.1001.emial': expect.stringContaining('Did you mean "email"?'),
    });
  });

  test('sets a password only while the user has none', async () => {
    const withPassword = (password?: string) =>
      changesOf({ users: [{ username: 'pat', password }] });
    await withPassword();
    expect(await withPassword('test-only-first-password')).toEqual(['UPDATE user pat']);
    expect(await withPassword('test-only-other-password')).toEqual([]);
  });

  test('lets users swap an email, and applications a resource id', async () => {
    const document = (first: string, second: string) => ({
      applications: [
        { code: 'left', resourceId: first },
        { code: 'right', resourceId: second },
      ],
      users: [
        { username: 'left', email: `${first}@example.com` },
        { username: 'right', email: `${second}@example.com` },
      ],
    });
    await doorward.apply(document('one', 'two'));
    await doorward.apply(document('two', 'one'));
    const { users, applications } = await exported();
    expect(named(users, 'left').email).toBe('two@example.com');
    expect(named(applications, 'right').resourceId).toBe('one');
  });

  test('orders and moves listed pages with their grants, and leaves the rest', async () => {
    const apply = (pages: object[], more = {}) =>
      changesOf({ applications: [{ code: 'menu', pages, ...more }] });
    await apply(
      [{ name: 'A' }, { name: 'B' }, { name: 'C' }, { path: '/d', children: [{ path: 'e' }] }],
      {
        permissions: [{ code: 'see', pages: ['/d/e'] }],
      },
    );
    expect(await apply([{ name: 'A' }, { name: 'C' }])).toEqual([]);
    await apply([{ name: 'C' }, { name: 'A', children: [{ key: '/d/e' }] }]);
    const { pages, permissions } = named((await exported()).applications, 'menu');
    const keys = pages.map(({ key }: any) => key);
    expect(keys.filter((key: string) => key === 'A' || key === 'C')).toEqual(['C', 'A']);
    expect(keys).toHaveLength(4);
    expect(pages[keys.indexOf('A')].children).toMatchObject([{ key: '/d/e', path: 'e' }]);
    expect(permissions[0].pages).toEqual(['/d/e']);
  });

  test.each(['utf-16le', 'gbk'])('reads a file saved as %s with CRLF', async (encoding) => {
    const phone = encoding === 'gbk' ? 13900000001 : 13900000002;
    const text = `users:\r\n  - { username: ${encoding}, displayName: 销售部经理, phone: ${phone} }\r\n`;
    const base64 = iconv.encode(text, encoding, { addBOM: true }).toString('base64');
    await doorward.mutate('applyPolicy', { file: { base64 } });
    expect(named((await exported()).users, encoding)).toMatchObject({
      displayName: '销售部经理',
      phone: String(phone),
    });
  });

  test('is closed to an auditor, who may export', async () => {
    const input = { name: 'auditor', roles: ['doorward-auditor'] };
    const auditor = bearer((await doorward.mutate('createApiKey', input, 'secret')).secret);
    const attempt = doorward.attempt('applyPolicy', { file: { text: 'roles: []' } }, '', auditor);
    await expect(attempt).rejects.toThrow('policy.write');
    expect((await doorward.query('{ exportPolicy }', {}, auditor)).exportPolicy.version).toBe(1);
  });
});

describe('prune', () => {
  const PREVIEW = { prune: true, dryRun: true };
  beforeAll(async () => {
    await doorward.apply({
      roles: [{ code: 'spare' }],
      groups: [{ code: 'trunk' }, { code: 'twig', parent: 'trunk' }],
      users: [{ username: 'spare' }],
    });
  });

  test('deletes only within the lists that the document has, and nothing built in', async () => {
    expect(await changesOf({}, PREVIEW)).toEqual([]);
    const ofUsers = await changesOf({ users: [] }, PREVIEW);
    expect(ofUsers).toContain('DELETE user spare');
    expect(ofUsers.filter((change: string) => !/^DELETE user (?!admin$)/.test(change))).toEqual([]);
    const ofOthers = await changesOf({ applications: [], roles: [] }, PREVIEW);
    expect(ofOthers).toContain('DELETE role spare');
    expect(ofOthers.join('\n')).not.toMatch(/doorward|DELETE (user|group)/);
  });

  test('counts in expectations, which see the grants go', async () => {
    await doorward.apply({
      applications: [{ code: 'safe', permissions: [{ code: 'open' }] }],
      roles: [{ code: 'keyholder', permissions: ['safe:open'] }],
      groups: [{ code: 'keyholders', roles: ['keyholder'] }],
      users: [{ username: 'keeper', roles: ['keyholder'], groups: ['keyholders'] }],
    });
    const expectations = [{ application: 'safe', user: 'keeper', may: [{ permission: 'open' }] }];
    expect(await refusals({ roles: [], groups: [], expectations }, { prune: true })).toEqual({
      'expectations.0.may.0': expect.stringContaining('denied'),
    });
  });

  test('refuses to delete what the document still needs', async () => {
    const document = {
      roles: [],
      groups: [{ code: 'twig' }],
      users: [{ username: 'spare', roles: ['spare'] }],
    };
    expect(await refusals(document, { prune: true })).toEqual({
      'groups.0.parent': expect.stringContaining('"trunk", which prune would delete'),
      'users.0.roles.0': expect.stringContaining('There is no role "spare"'),
    });
  });
});

import { beforeAll, describe, expect, test } from 'vitest';
import { ADMIN_API_KEY, useDoorward } from '../support/doorward.js';
import { freePort } from '../support/free-port.js';
import { Receiver } from '../support/receiver.js';
import { runCommand } from '../support/run-command.js';
import { WHOLE_MODEL } from '../support/whole-model.js';

const doorward = useDoorward();
beforeAll(async () => void (await doorward.apply(WHOLE_MODEL)));

const run = (line: string, input?: string, env = {}) =>
  runCommand(
    line.split(' '),
    { DOORWARD_URL: doorward.url, DOORWARD_API_KEY: ADMIN_API_KEY, ...env },
    input,
  );

describe('documents', () => {
  test('plan shows the diff and its impact, and changes nothing', async () => {
    const document = `
      applications: [{ code: shop, apiRules: [{ method: GET, pattern: /stock, authType: ANONYMOUS }] }]
      roles: [{ code: clerk, permissions: [] }]`;
    const { code, stdout } = await run('plan - --exit-code', document);
    expect(code).toBe(4);
    expect(stdout).toContain('~ apiRule shop:GET /stock\n    authType: "PERMISSION" → "ANONYMOUS"');
    expect(stdout).toContain('~ role clerk\n    permissions:\n      - "shop:sell"');
    expect(stdout).toContain('! API shop:GET /stock opens to callers who have not signed in');
    expect(stdout).toContain('- button shop:Orders#new: mei');
    expect(stdout).toContain('0 to create, 2 to update, 0 to delete. Nothing was changed.');
    expect((await run('check shop-api GET /stock')).code).toBe(1);
  });

  test('apply changes, and keeps stored text from driving the terminal', async () => {
    const document = JSON.stringify({
      roles: [{ code: 'loud', description: '\u001b[2J\u009b2J' }],
    });
    const { code, stdout } = await run('apply -', document);
    expect(code).toBe(0);
    expect(stdout).toContain('1 created, 0 updated, 0 deleted.');
    expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    expect(JSON.parse((await run('apply - --json', document)).stdout).changes).toEqual([]);
  });

  test('a long plan is cut short, but not of its deletions', async () => {
    await doorward.apply({ applications: [{ code: 'long', permissions: [{ code: 'old' }] }] });
    const apiRules = Array.from({ length: 250 }, (_, at) => ({ method: 'GET', pattern: `/${at}` }));
    const { applications } = (await doorward.query('{ exportPolicy }')).exportPolicy;
    const document = {
      applications: applications.map(({ code }: any) =>
        code === 'long' ? { code, apiRules, permissions: [] } : { code },
      ),
    };
    const { stdout } = await run('plan - --prune', JSON.stringify(document));
    expect(stdout).toMatch(/^- permission long:old\n[^]*… and 51 more[^]*250 to create/);
  });

  test('a mistake exits with 1 and names its place', async () => {
    const { code, stderr } = await run('apply -', 'users: [{ username: x, roles: [clerc] }]');
    expect(code).toBe(1);
    expect(stderr).toContain('users[0].roles[0]: There is no role "clerc". Did you mean "clerk"?');
  });

  test.each(['export', 'export --json'])('%s gives a document with no changes', async (line) => {
    const meta = { '<<': { a: 1 }, digits: '007', word: 'no', spaced: ' a\r\n\n' };
    await doorward.apply({ applications: [{ code: 'odd', pages: [{ key: 'a#b: c', meta }] }] });
    const { stdout } = await run(line);
    expect(stdout).toContain('陈梅');
    expect(await run('plan - --prune --exit-code', stdout)).toMatchObject({
      code: 0,
      stdout: 'No changes.\n',
    });
  });

  test('test needs no server, and fails on an expectation or a broken invariant', async () => {
    const check = (more: object) =>
      runCommand(['test', '-'], {}, JSON.stringify({ ...WHOLE_MODEL, ...more }));
    const expecting = (mayNot: string) => ({
      expectations: [
        { application: 'shop', user: 'mei', may: [{ page: 'Orders' }], mayNot: [mayNot] },
      ],
    });
    expect(await check(expecting('GET /stock'))).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('2 passed, 0 failed.'),
    });
    expect(await check(expecting('POST /orders'))).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('✗ mei may not POST /orders in shop. It is allowed'),
    });
    expect(await check({ exclusiveRoles: [['clerk', 'shop-owner']] })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('mei'),
    });
  });
});

test('import reads pages, API rules and users', async () => {
  await doorward.apply({ applications: [{ code: 'wiki' }] });
  const pages = await run('import pages wiki - --map path=where', '[{"where":"/a","name":"A"}]');
  expect(pages.stdout).toContain('+ page wiki:A\n');
  expect(pages.stdout).toContain('The file holds 1 page and 0 buttons.');
  const openApi = '{"openapi":"3.1.0","paths":{"/a":{"get":{}}}}';
  const rules = await run('import api wiki - --base-path /v1 --dry-run', openApi);
  expect(rules.stdout).toMatch(/\+ apiRule wiki:GET \/v1\/a\n[^]*Nothing was changed/);
  const users = await run('import users - --json', 'username,email\nzoe,zoe@example.com\n');
  expect(JSON.parse(users.stdout)).toMatchObject({ userCount: 1, changes: [{ key: 'zoe' }] });
});

describe('questions', () => {
  test('check answers with its exit code', async () => {
    expect(await run('check shop-api POST /orders --user mei')).toMatchObject({
      code: 0,
      stdout: 'allowed: GRANTED\n',
    });
    const denied = await run('check shop-api POST /orders --token - --json', 'forged\n');
    expect([denied.code, JSON.parse(denied.stdout).reason]).toEqual([1, 'TOKEN_INVALID']);
  });

  test('explain draws the chain, or names the roles that would grant', async () => {
    expect((await run('explain shop GET /orders/7 --user mei')).stdout).toContain(
      'user mei → group sales → group head-office → role clerk → role reader → permission read',
    );
    expect(await run('explain shop --button Orders#new --role reader')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Roles that would grant it: clerk'),
    });
  });

  test('who-can and findings list', async () => {
    expect((await run('who-can shop --page Orders')).stdout).toMatch(
      /^mei\n {2}group sales[^]*1 user/,
    );
    expect(await run('findings shop --kind ungranted_rule --exit-code')).toMatchObject({
      code: 4,
      stdout: expect.stringContaining('No permission grants GET /stock'),
    });
  });
});

test('each way of failing has one line and its own exit code', async () => {
  const nobody = `http://127.0.0.1:${await freePort()}`;
  for (const [line, env, code, message] of [
    ['aply x', {}, 2, /Did you mean apply/],
    ['import pages shop - --map bogus=x', {}, 2, /The fields are list, path/],
    ['import pages shopp -', {}, 2, /^doorward: There is no application "shopp"/],
    ['apply missing.yaml', {}, 2, /^doorward: Cannot read missing.yaml.*\n$/],
    ['export', { DOORWARD_API_KEY: '' }, 2, /^doorward: Set DOORWARD_API_KEY.*\n$/],
    ['export', { DOORWARD_API_KEY: 'wrong' }, 3, /^doorward: .*Check DOORWARD_API_KEY.\n$/],
    [`export --url ${nobody}`, {}, 3, /^doorward: No answer from .*ECONNREFUSED.*\n$/],
    ['serve', { DOORWARD_PORT: 'many' }, 1, /^doorward: DOORWARD_PORT.*\n$/],
  ] as const) {
    expect(await run(line, '', env), line).toMatchObject({
      code,
      stderr: expect.stringMatching(message),
    });
  }
  expect(await run('--help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Exit codes'),
  });
});

test('an apply that is cut off does not claim to know its outcome', async () => {
  const proxy = await new Receiver().start();
  proxy.answers.set('/broken/graphql', (response) => response.destroy());
  proxy.answers.set('/impatient/graphql', (response) => response.writeHead(504).end());
  try {
    for (const path of ['/broken', '/impatient']) {
      expect(await run(`apply - --url ${proxy.url(path)}`, 'roles: []')).toMatchObject({
        code: 3,
        stderr: expect.stringContaining('may have been applied all the same'),
      });
    }
  } finally {
    await proxy.stop();
  }
});

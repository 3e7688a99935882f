import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, it } from 'vitest';
import { COMPANY, inDays } from '../insight/sample-company.js';
import { Doorward, useDoorward } from '../support/doorward.js';
import { isClusterRun } from '../support/store.js';

const doorward = useDoorward();
beforeAll(() => doorward.apply(COMPANY));

const CHAINS = 'chains { steps { kind key } }';
const ways = ({ chains }) => chains.map(({ steps }) => steps.map(({ key }) => key).join(' > '));

describe('explain', () => {
  async function explain(input) {
    const text = `query ($input: ExplainInput!) { explain(input: $input) {
      allowed reason failedStep pathProblem ${CHAINS} wouldGrant { code }
      rules { apiRule { pattern } won lostOn onlyIgnoringCase } } }`;
    return (await doorward.query(text, { input: { application: 'crm', ...input } })).explain;
  }

  it('gives the winner, the rules that it beat, and the chain', async () => {
    const explanation = await explain({ user: 'ann', method: 'get', path: '/deals/7?x=1' });
    expect(explanation).toMatchObject({
      allowed: true,
      failedStep: null,
      rules: [
        { apiRule: { pattern: '/deals/{id}' }, won: true, lostOn: null },
        { apiRule: { pattern: '/deals/**' }, won: false, lostOn: 'SPECIFICITY' },
      ],
    });
    expect(ways(explanation)).toEqual(['ann > zebra-north > zebra-sales > seller > viewer > view']);
  });

  it('shows the button or inner page that brings a thing along', async () => {
    expect(ways(await explain({ role: 'seller', method: 'POST', path: '/deals' }))).toEqual([
      'seller > create > Deals#add',
    ]);
    expect(ways(await explain({ user: 'bob', page: 'Sales' }))).toEqual([
      'bob > viewer > view > Deals',
    ]);
  });

  it.each([
    [{ user: 'bob', method: 'GET', path: '/a//b' }, 'PATH', []],
    [{ user: 'bob', method: 'GET', path: '/internal' }, 'RULE', []],
    [{ method: 'POST', path: '/deals' }, 'IDENTITY', []],
    [{ user: 'dan', button: 'Deals#add' }, 'ENTRY', ['seller', 'zebra-mixed']],
    [{ user: 'bob', method: 'POST', path: '/deals' }, 'GRANT', ['seller', 'zebra-mixed']],
  ])('names the step that failed for %j', async (input, failedStep, roles) => {
    const wouldGrant = roles.map((code) => ({ code }));
    expect(await explain(input)).toMatchObject({
      allowed: false,
      failedStep,
      wouldGrant,
      chains: [],
    });
  });

  it('says why a path is refused, or matches no rule exactly', async () => {
    expect((await explain({ method: 'GET', path: '/%61' })).pathProblem).toContain(
      'percent-encoded',
    );
    expect(await explain({ method: 'GET', path: '/HEALTH' })).toMatchObject({
      reason: 'NO_MATCHING_RULE',
      rules: [{ onlyIgnoringCase: true }],
    });
  });

  it.each([
    [{ user: 'an', page: 'Sales' }, 'Did you mean'],
    [{ user: 'ann', page: 'Sales', button: 'Deals#add' }, 'exactly one'],
    [{ user: 'ann', path: '/deals' }, '`method` and `path`'],
    [{ user: 'ann', role: 'seller', page: 'Sales' }, 'not both'],
  ])('refuses %j', (input, message) => expect(explain(input)).rejects.toThrow(message));

  it('shows the menu as a user sees it', async () => {
    const { access } = await doorward.query(
      '{ access(input: { resourceId: "crm", user: "ann" }) { menu { title path depth granted buttons { code } } } }',
    );
    expect(access.menu).toEqual([
      { title: '销售', path: '/sales', depth: 0, granted: false, buttons: [] },
      { title: 'Deals', path: '/sales/deals', depth: 1, granted: true, buttons: [{ code: 'add' }] },
    ]);
  });
});

describe('who can', () => {
  it('pages through the holders by username', async () => {
    const text = `query ($after: String) { whoCan(input: { application: "crm", page: "Deals" }, first: 2, after: $after) {
      totalCount nodes { username } pageInfo { endCursor hasNextPage } } }`;
    const { whoCan: first } = await doorward.query(text);
    const { whoCan: second } = await doorward.query(text, { after: first.pageInfo.endCursor });
    expect([first, second]).toMatchObject([
      {
        totalCount: 3,
        nodes: [{ username: 'ann' }, { username: 'bob' }],
        pageInfo: { hasNextPage: true },
      },
      { totalCount: 3, nodes: [{ username: 'cat' }], pageInfo: { hasNextPage: false } },
    ]);
  });

  it('exports them, with text that stays text', async () => {
    const { csv } = await doorward.query(
      '{ csv: exportWhoCan(input: { application: "crm", permission: "create" }) }',
    );
    expect(parse(csv, { bom: true })).toEqual([
      ['username', 'displayName', 'through'],
      [
        'ann',
        "'=SUM(1)",
        'group zebra-north → group zebra-sales → role seller → permission create',
      ],
      ['cat', '', 'role zebra-mixed → permission create'],
    ]);
  });

  it('lists and exports all that a user has', async () => {
    const { entitlements, csv } = await doorward.query(
      `{ entitlements(user: "BOB") { nodes { item { kind key } ${CHAINS} } } csv: exportEntitlements(user: "bob") }`,
    );
    const keys = ['view', 'Sales', 'Deals', 'GET /deals/{id}', 'GET /deals/**'];
    expect(entitlements.nodes.map(({ item }) => item.key)).toEqual(keys);
    expect(ways(entitlements.nodes[4])).toEqual(['bob > viewer > view']);
    expect(parse(csv, { bom: true, columns: true }).map(({ key }: any) => key)).toEqual(keys);
  });
});

describe('impact', () => {
  const IMPACT = `impact { affectedUserCount becomesAnonymous { key } stopsBeingAnonymous { key }
    items { nodes { item { key } gainedBy lostBy } }
    users { nodes { username gains { key } losses { key } } } }`;
  const preview = async (mutation, input) =>
    (await doorward.mutate(mutation, { ...input, dryRun: true }, IMPACT)).impact;
  const byItem = ({ items }) =>
    items.nodes.map(({ item, gainedBy, lostBy }) => `${item.key} +${gainedBy} -${lostBy}`);
  const rule = (pattern, authType, more = {}) => ({
    application: 'crm',
    method: 'GET',
    pattern,
    authType,
    ...more,
  });

  it('leaves out those who keep a thing another way, and changes nothing', async () => {
    const { exportPolicy } = await doorward.query('{ exportPolicy }');
    const impact = await preview('deleteRole', { role: 'viewer' });
    expect(byItem(impact)).toEqual([
      'Deals + -bob',
      'Sales + -bob',
      'GET /deals/** + -ann,bob,cat',
      'GET /deals/{id} + -ann,bob,cat',
    ]);
    expect(impact.users.nodes.map(({ username, losses }) => [username, losses.length])).toEqual([
      ['ann', 2],
      ['bob', 4],
      ['cat', 2],
    ]);
    expect(await doorward.query('{ exportPolicy }')).toEqual({ exportPolicy });
  });

  it('sees the requests that a new rule takes from older ones', async () => {
    expect(byItem(await preview('createApiRule', rule('/deals/export', 'PERMISSION')))).toEqual([
      'GET /deals/export + -ann,bob,cat',
    ]);
    const overlapping = await preview(
      'createApiRule',
      rule('/**/{n:[0-9]{4}}.pdf', 'DENY', { order: -1 }),
    );
    expect(overlapping.affectedUserCount).toBe(3);
    expect((await preview('createApiRule', rule('/unrelated', 'DENY'))).affectedUserCount).toBe(0);
  });

  it('says what becomes anonymous, even by a delete', async () => {
    expect(
      (await preview('createApiRule', rule('/deals/open', 'ANONYMOUS'))).becomesAnonymous,
    ).toEqual([{ key: 'GET /deals/open' }]);
    expect(
      (await preview('deleteApiRule', { application: 'zebra', apiRule: 'GET /zebra' }))
        .becomesAnonymous,
    ).toEqual([{ key: 'GET /zebra' }]);
    expect(
      (await preview('disableApplication', { application: 'crm' })).stopsBeingAnonymous,
    ).toEqual([{ key: 'GET /health' }]);
  });

  it('previews a document as applying it turns out', async () => {
    const text = JSON.stringify({
      version: 1,
      users: [{ username: 'eve', roles: ['zebra-keeper'] }],
    });
    const previewed = await preview('applyPolicy', { file: { text } });
    expect(byItem(previewed)).toEqual([
      'zebra-page +eve -',
      'zebra-page#zebra-button +eve -',
      'GET /zebra +eve -',
    ]);
    expect((await doorward.mutate('applyPolicy', { file: { text } }, IMPACT)).impact).toEqual(
      previewed,
    );
  });

  it('is null after an error, and on request after a real write', async () => {
    expect((await doorward.attempt('deleteRole', { role: 'none' }, IMPACT)).impact).toBeNull();
    const selection = 'impact(dryRunOnly: true) { affectedUserCount }';
    expect((await doorward.mutate('enableUser', { user: 'ann' }, selection)).impact).toBeNull();
  });
});

it('counts changes, and keeps the gravest when asked for only some', async () => {
  const input = { application: 'crm', permission: 'create', dryRun: true };
  const selection =
    'changeCounts { created updated deleted } all: changes { action } changes(first: 4) { action }';
  const { changeCounts, all, changes } = await doorward.mutate(
    'deletePermission',
    input,
    selection,
  );
  expect(changeCounts).toEqual({ created: 0, updated: 2, deleted: 3 });
  expect(all).toHaveLength(5);
  expect(changes.map(({ action }) => action)).toEqual(['DELETE', 'DELETE', 'DELETE', 'UPDATE']);
});

it('finds what deserves a look', async () => {
  await doorward.apply({
    applications: [
      {
        code: 'untidy',
        apiRules: [
          { method: 'ANY', pattern: '/old/**', authType: 'DENY', order: -1 },
          { method: 'GET', pattern: '/old/{id}' },
          { method: 'GET', pattern: '/public/**', authType: 'ANONYMOUS' },
          { method: 'GET', pattern: '/logo', authType: 'ANONYMOUS' },
          { method: 'GET', pattern: '/orphan' },
          { method: 'GET', pattern: '/fine' },
        ],
        permissions: [{ code: 'spare' }, { code: 'used', apis: ['GET /fine'] }],
      },
    ],
    roles: ['idle', 'inner', 'brief', 'long'].map((code) => ({
      code,
      permissions: ['untidy:used'],
      includes: code === 'long' ? ['inner'] : [],
    })),
    users: [
      {
        username: 'temp',
        roles: [
          { role: 'brief', endsAt: inDays(3) },
          { role: 'long', endsAt: inDays(30) },
        ],
      },
    ],
  });
  const { findings } = await doorward.query(
    '{ findings(application: "untidy") { nodes { kind item { key } role { code } shadowedBy username } } }',
  );
  expect(findings.nodes).toMatchObject([
    { kind: 'BROAD_ANONYMOUS_RULE', item: { key: 'GET /public/**' } },
    { kind: 'SHADOWED_RULE', item: { key: 'GET /old/{id}' }, shadowedBy: 'ANY /old/**' },
    { kind: 'UNGRANTED_RULE', item: { key: 'GET /orphan' } },
    { kind: 'UNUSED_PERMISSION', item: { key: 'spare' } },
    { kind: 'UNUSED_ROLE', role: { code: 'idle' } },
    { kind: 'ENDING_ASSIGNMENT', role: { code: 'brief' }, username: 'temp' },
  ]);
});

describe('unmatched requests', () => {
  const send = (resourceId, paths, node = doorward) =>
    node.query(
      'query ($inputs: [AuthorizeInput!]!) { authorizeMany(inputs: $inputs) { reason } }',
      {
        inputs: paths.map((path) => ({ resourceId, method: 'get', path })),
      },
    );
  const listed = async (application) => {
    const text = `query ($application: String) { unmatchedRequests(application: $application, first: 1000) {
      nodes { id method path suggestedPattern count } } }`;
    return (await doorward.query(text, { application })).unmatchedRequests.nodes;
  };

  it('are grouped, without queries, until the suggested rule is made', async () => {
    await doorward.apply({ applications: [{ code: 'fresh' }] });
    await send('fresh', ['/orders/1?token=secret', '//malformed']);
    await listed('fresh');
    await send('fresh', ['/orders/2?token=secret', '/odd/:a*%7B%7D']);
    const requests = await listed('fresh');
    expect(requests).toMatchObject([
      { method: 'GET', path: '/orders/2', suggestedPattern: '/orders/{id}', count: 2 },
      { suggestedPattern: '/odd/?a???', count: 1 },
    ]);
    for (const { method, suggestedPattern: pattern } of requests) {
      await doorward.mutate('createApiRule', { application: 'fresh', method, pattern });
    }
    expect(await listed('fresh')).toEqual([]);
  });

  it('get a variable for a name in braces, beside other pattern syntax', async () => {
    const [application, pattern] = ['braced', '/odd/?a?{id}'];
    await doorward.apply({ applications: [{ code: application }] });
    await send(application, ['/odd/:a*%7Bb%7D']);
    expect(await listed(application)).toMatchObject([{ suggestedPattern: pattern, count: 1 }]);
    await doorward.mutate('createApiRule', { application, method: 'GET', pattern });
    expect(await listed(application)).toEqual([]);
  });

  it('are bounded, and can be dismissed', async () => {
    await doorward.apply({ applications: [{ code: 'flooded' }] });
    for (const round of ['a', 'b']) {
      await send(
        'flooded',
        Array.from({ length: 300 }, (_, index) => `/${round}-${index}`),
      );
      expect(await listed('flooded')).toHaveLength(200);
    }
    const [{ id }] = await listed('flooded');
    await doorward.mutate('dismissUnmatchedRequests', { application: 'flooded', id });
    expect(await listed('flooded')).toHaveLength(199);
    await doorward.mutate('dismissUnmatchedRequests', { application: 'flooded' });
    expect(await listed('flooded')).toEqual([]);
  });

  if (isClusterRun())
    it('are shared between nodes', async ({ onTestFinished }) => {
      const other = new Doorward({ store: doorward.store });
      onTestFinished(() => other.stop());
      await doorward.apply({ applications: [{ code: 'spread' }] });
      await send('spread', ['/there'], await other.start());
      await expect
        .poll(() => listed('spread'), { timeout: 20_000 })
        .toMatchObject([{ path: '/there' }]);
    });
});

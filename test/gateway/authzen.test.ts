import { beforeAll, describe, expect, it } from 'vitest';
import { ADMIN_API_KEY, basic, bearer, useDoorward } from '../support/doorward.js';

const SECRET = 'test-only-secret-0123456789abcdef0123';
const doorward = useDoorward({ pathPrefix: '/id' });

const get = (pattern: string, more = {}) => ({ method: 'GET', pattern, ...more });

beforeAll(async () => {
  const granted = [
    '/todos/{id}',
    '/files/**',
    '/orders/{id:[0-9]+}',
    '/words/{word:[^0-9]+}',
    '/scans/{name}.pdf',
    '/notes/**',
    '/notes/{id:[0-9]+}',
    '/cases/**',
  ];
  await doorward.apply({
    applications: [
      {
        code: 'todo',
        resourceId: 'todo-api',
        clientSecret: SECRET,
        pages: [
          { name: 'Todo', path: '/todos/:id', buttons: [{ code: 'tick' }, { code: 'delete' }] },
          { name: 'Settings', path: '/settings' },
        ],
        apiRules: [
          ...granted.map((pattern) => get(pattern)),
          get('/todos/archive'),
          get('/cases/{id:[0-9]+}'),
          get('/files/**/*.key', { authType: 'DENY', order: -1 }),
          get('/health', { authType: 'ANONYMOUS' }),
          { method: 'DELETE', pattern: '/todos/{id}' },
        ],
        permissions: [
          { code: 'use', buttons: ['Todo#tick'], apis: granted.map((pattern) => `GET ${pattern}`) },
        ],
      },
      { code: 'other', clientSecret: `other-${SECRET}` },
    ],
    roles: [{ code: 'member', permissions: ['todo:use'] }],
    users: [{ username: 'member', roles: ['member'] }, { username: 'outsider' }],
  });
});

async function post(endpoint: string, body: unknown, headers: object = {}) {
  const response = await fetch(`${doorward.url}/access/v1/${endpoint}`, {
    method: 'POST',
    headers: {
      authorization: basic('todo', SECRET),
      'content-type': 'application/json',
      ...headers,
    },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return {
    status: response.status,
    headers: response.headers,
    body: (await response.json()) as any,
  };
}

const subject = { type: 'user', id: 'member' };
const action = { name: 'GET' };
const route = (id: string) => ({ type: 'route', id });
const allowed = { subject, action, resource: route('/todos/1') };
const answer = (reason: string | true) =>
  reason === true ? { decision: true } : { decision: false, context: { reason } };

describe('one evaluation', () => {
  it.each([
    ['route', '/todos/1', true],
    ['route', '/health', true],
    ['route', '/todos/archive', 'NOT_GRANTED'],
    ['route', '/nowhere', 'NO_MATCHING_RULE'],
    ['route', '/files/../todos/archive', 'MALFORMED_PATH'],
    ['route', '/todos/{todoId}', true],
    ['route', '/notes/{noteId}', true],
    ['route', '/scans/{file}.pdf', true],
    ['route', '/files/{folder}/index', true],
    ['route', '/files/{folder}/{name}', 'DENIED_BY_RULE'],
    ['route', '/orders/7', true],
    ['route', '/orders/{id}', 'NO_MATCHING_RULE'],
    ['route', '/words/{word}', 'NO_MATCHING_RULE'],
    ['route', '/cases/open', true],
    ['route', '/cases/{caseId}', 'NOT_GRANTED'],
    ['route', '/cases/{id:[0-9]{4}}', 'NOT_GRANTED'],
    ['route', '/cases/:id', 'NOT_GRANTED'],
    ['route', '/cases/open?filter={', true],
    ['route', '/todos/:id', true],
    ['route', '/todos/{id:[0-9]+}', true],
    ['route', '/todos/{*rest}', 'NO_MATCHING_RULE'],
    ['route', '/todos/{proxy+}', 'NO_MATCHING_RULE'],
    ['route', '/todos/{id?}/purge', 'NO_MATCHING_RULE'],
    ['page', 'Todo', true],
    ['page', '/todos/42', true],
    ['page', 'Settings', 'NOT_GRANTED'],
    ['page', 'Nowhere', 'NOT_GRANTED'],
    ['button', 'Todo#tick', true],
    ['button', '/todos/42#tick', true],
    ['button', 'Todo#delete', 'NOT_GRANTED'],
    ['button', 'tick', 'NOT_GRANTED'],
    ['spaceship', '/todos/1', 'UNSUPPORTED_TYPE'],
  ] as const)('%s %s: %s', async (type, id, expected) => {
    const { status, body } = await post('evaluation', { subject, action, resource: { type, id } });
    expect([status, body]).toEqual([200, answer(expected)]);
  });

  it('takes the method from the action', async () => {
    const { body } = await post('evaluation', { ...allowed, action: { name: 'DELETE' } });
    expect(body).toEqual(answer('NOT_GRANTED'));
  });

  it('knows a subject by username or UUID, and only as a user or an identity', async () => {
    const { user } = await doorward.query('{ user(user: "member") { id } }');
    for (const resource of [route('/todos/1'), { type: 'page', id: 'Todo' }]) {
      const ask = async (type: string, id: string) =>
        (await post('evaluation', { subject: { type, id }, action, resource })).body;
      expect(await ask('identity', user.id)).toEqual(answer(true));
      expect(await ask('user', 'outsider')).toEqual(answer('NOT_GRANTED'));
      expect(await ask('user', 'nobody')).toEqual(answer('USER_INACTIVE'));
      expect(await ask('group', 'member')).toEqual(answer('UNSUPPORTED_TYPE'));
    }
  });

  it('ignores unknown fields', async () => {
    const extended = {
      ...allowed,
      subject: { ...subject, properties: { a: 1 } },
      context: {},
      later: [1],
    };
    expect((await post('evaluation', extended)).body).toEqual(answer(true));
  });

  it.each([
    [{ action, resource: route('/') }, 'subject is missing.'],
    [{ ...allowed, resource: { type: 'route' } }, 'resource.id is missing.'],
    [{ ...allowed, action: {} }, 'action.name is missing.'],
    [{ ...allowed, action: { name: 1 } }, 'action.name must be a string.'],
    [{ ...allowed, subject: 'member' }, 'subject must be an object.'],
    [[], 'The body must be an object.'],
    ['{"subject', expect.stringContaining('JSON')],
    ['', expect.stringContaining('empty')],
  ])('answers 400 to %j', async (request, message) => {
    for (const endpoint of ['evaluation', 'evaluations']) {
      expect(await post(endpoint, request)).toMatchObject({ status: 400, body: { message } });
    }
  });

  it('answers 400 to another content type', async () => {
    expect((await post('evaluation', allowed, { 'content-type': 'text/xml' })).status).toBe(400);
  });

  it("needs an application's credentials, and uses that application's rules", async () => {
    for (const authorization of ['', basic('todo', 'wrong'), bearer(ADMIN_API_KEY)]) {
      const { status, headers } = await post('evaluation', allowed, { authorization });
      expect([status, headers.get('www-authenticate')]).toEqual([401, 'Basic realm="Doorward"']);
    }
    const { body } = await post('evaluation', allowed, {
      authorization: basic('other', `other-${SECRET}`),
    });
    expect(body).toEqual(answer('NO_MATCHING_RULE'));
  });

  it('echoes X-Request-ID on every kind of answer', async () => {
    const id = { 'x-request-id': 'trace/1 = {a}' };
    for (const { headers } of [
      await post('evaluation', allowed, id),
      await post('evaluations', '{', id),
      await post('evaluation', allowed, { ...id, authorization: '' }),
    ]) {
      expect(headers.get('x-request-id')).toBe(id['x-request-id']);
    }
  });
});

describe('a batch', () => {
  const decisions = async (paths: string[], evaluations_semantic?: string) => {
    const evaluations = paths.map((path) => ({ resource: route(path) }));
    const { body } = await post('evaluations', {
      subject,
      action,
      evaluations,
      options: { evaluations_semantic },
    });
    return body.evaluations?.map(({ decision }: any) => decision) ?? body.message;
  };

  it('follows each semantic', async () => {
    const paths = ['/todos/1', '/nowhere', '/todos/2', '/nowhere'];
    expect(await decisions(paths)).toEqual([true, false, true, false]);
    expect(await decisions(paths, 'execute_all')).toEqual([true, false, true, false]);
    expect(await decisions(paths, 'deny_on_first_deny')).toEqual([true, false]);
    expect(await decisions(paths.slice(1), 'permit_on_first_permit')).toEqual([false, true]);
    expect(await decisions(paths, 'most_votes')).toContain('must be one of');
  });

  it('lets an item replace a default, and fails an incomplete item alone', async () => {
    const evaluations = [
      { subject: null },
      { subject: { type: 'user', id: 'outsider' } },
      { action: {} },
    ];
    expect((await post('evaluations', { ...allowed, evaluations })).body).toEqual({
      evaluations: [
        answer(true),
        answer('NOT_GRANTED'),
        {
          decision: false,
          context: { error: { status: 400, message: 'action.name is missing.' } },
        },
      ],
    });
  });

  it('is a single evaluation without items', async () => {
    expect((await post('evaluations', allowed)).body).toEqual(answer(true));
    expect((await post('evaluations', { ...allowed, evaluations: [] })).body).toEqual(answer(true));
  });

  it('has a limit', async () => {
    expect(await decisions(Array(1000).fill('/todos/1'))).toHaveLength(1000);
    expect(await decisions(Array(1001).fill('/todos/1'))).toContain('at most 1000');
  });
});

it('publishes its endpoints, with the path prefix before or after the well-known name', async () => {
  const { origin } = new URL(doorward.url);
  for (const path of [
    '/id/.well-known/authzen-configuration',
    '/.well-known/authzen-configuration/id',
  ]) {
    expect(await (await fetch(origin + path)).json()).toEqual({
      policy_decision_point: doorward.url,
      access_evaluation_endpoint: `${doorward.url}/access/v1/evaluation`,
      access_evaluations_endpoint: `${doorward.url}/access/v1/evaluations`,
    });
  }
});

it.each([
  ['/lists/{listId}/items/:item', '/lists/{id}/items/{id2}'],
  ['/bins/{bin:[0-9]+}', '/bins/{id}'],
  ['/reports/{name}.pdf', '/reports/{id}.pdf'],
  ['/sizes/w{width}{unit}', '/sizes/w{id}{id2}'],
])('suggests for the unmatched template %s a rule that matches it', async (template, pattern) => {
  const ask = async () =>
    (await post('evaluation', { ...allowed, resource: route(template) })).body;
  expect(await ask()).toEqual(answer('NO_MATCHING_RULE'));
  const { unmatchedRequests } = await doorward.query(
    '{ unmatchedRequests(application: "todo") { nodes { path suggestedPattern } } }',
  );
  expect(unmatchedRequests.nodes).toContainEqual({ path: template, suggestedPattern: pattern });
  await doorward.mutate('createApiRule', { application: 'todo', ...get(pattern) });
  expect(await ask()).toEqual(answer('NOT_GRANTED'));
});

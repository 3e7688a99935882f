import { request as httpRequest } from 'node:http';
import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';
import { beforeAll, describe, expect, it } from 'vitest';
import { ADMIN_API_KEY, basic, bearer, useDoorward } from '../support/doorward.js';
import { shopPolicy } from '../support/shop-policy.js';

const doorward = useDoorward();
const shop = shopPolicy('shop');
const asShop = basic('shop', shop.applications[0]!.clientSecret);
beforeAll(() => doorward.apply(shop));

const post = (body: string, headers: Record<string, string> = {}) =>
  fetch(`${doorward.url}/graphql`, {
    method: 'POST',
    body,
    headers: { 'content-type': 'application/json', ...headers },
  });
const codeOf = async (query: string, variables = {}, authorization?: string | null) =>
  (await doorward.request(query, variables, authorization)).errors?.[0].extensions.code;

/** The least value that GraphQL itself accepts for a type. */
function sampleOf(type: any): unknown {
  const inner: any = getNullableType(type);
  if (isListType(inner)) return [sampleOf(inner.ofType)];
  if (isEnumType(inner)) return inner.getValues()[0]!.name;
  if (!isInputObjectType(inner))
    return (
      { Int: 1, Boolean: true, DateTime: '2030-01-01T00:00:00Z' }[inner.name as string] ?? 'other'
    );
  const needed = Object.values(inner.getFields()).filter((field) => isNonNullType(field.type));
  return Object.fromEntries(needed.map((field) => [field.name, sampleOf(field.type)]));
}

/** One call of every query and mutation. */
async function everyOperation() {
  const schema = buildClientSchema(await doorward.query(getIntrospectionQuery()));
  return [schema.getQueryType()!, schema.getMutationType()!].flatMap((root) =>
    Object.values(root.getFields()).map(({ name, type, args }) => {
      const needed = args.filter((arg) => isNonNullType(arg.type));
      const list = (part: (arg: any) => string) =>
        needed.length > 0 ? `(${needed.map(part).join()})` : '';
      const selection = isLeafType(getNamedType(type)) ? '' : '{ __typename }';
      return {
        name,
        isMutation: root.name === 'Mutation',
        query: `${root.name.toLowerCase()} ${list((arg) => `$${arg.name}: ${arg.type}`)} { ${name}${list((arg) => `${arg.name}: $${arg.name}`)} ${selection} }`,
        variables: Object.fromEntries(needed.map((arg) => [arg.name, sampleOf(arg.type)])),
      };
    }),
  );
}

async function admitted(authorization: string | null, isWanted = (_operation: any) => true) {
  const names = [];
  for (const { name, query, variables } of (await everyOperation()).filter(isWanted)) {
    const code = await codeOf(query, variables, authorization);
    if (code !== 'FORBIDDEN' && code !== 'UNAUTHENTICATED') names.push(name);
  }
  return names.sort();
}

describe('who may call', () => {
  const keyWith = async (name: string, roles: string[]) =>
    bearer((await doorward.mutate('createApiKey', { name, roles }, 'secret')).secret);

  it('admits nobody without a credential', async () => {
    expect(await admitted(null)).toEqual([]);
  });

  it('lets a key without roles do nothing but look at itself', async () => {
    expect(await admitted(await keyWith('powerless', []))).toEqual(['issuer', 'viewer']);
  });

  it('lets an auditor change nothing', async () => {
    expect(
      await admitted(await keyWith('auditor', ['doorward-auditor']), (one) => one.isMutation),
    ).toEqual([]);
  });

  it('keeps an application to its own resourceId', async () => {
    expect(await admitted(asShop)).toEqual(['issuer', 'viewer']);
    const own = { resourceId: 'shop', method: 'GET', path: '/orders', user: 'shop.seller' };
    expect(await doorward.authorize(own, asShop)).toMatchObject({
      allowed: true,
      subject: { username: 'shop.seller' },
    });
    const many =
      'query ($inputs: [AuthorizeInput!]!) { authorizeMany(inputs: $inputs) { allowed } }';
    expect(await codeOf(many, { inputs: [own, { ...own, resourceId: 'doorward' }] }, asShop)).toBe(
      'FORBIDDEN',
    );
    expect(await codeOf(many, { inputs: [{ ...own, token: 'x' }] }, asShop)).toBe('BAD_USER_INPUT');
    expect(await codeOf(many, { inputs: Array(1001).fill(own) }, asShop)).toBe('BAD_USER_INPUT');
  });

  it('refuses a nested field that the caller may not read', async () => {
    await doorward.mutate('createRole', {
      code: 'role-reader',
      permissions: ['doorward:roles.read'],
    });
    const key = await keyWith('role-reader', ['role-reader']);
    expect(await codeOf('{ role(code: "shop-seller") { name } }', {}, key)).toBeUndefined();
    expect(
      await codeOf('{ role(code: "shop-seller") { members { nodes { email } } } }', {}, key),
    ).toBe('FORBIDDEN');
  });

  it.each([basic('shop', 'wrong'), basic('nobody', ''), 'Bearer wrong', 'Digest x', 'Basic !!!'])(
    'answers 401 to %s',
    async (header) => {
      expect((await doorward.request('{ __typename }', {}, header)).status).toBe(401);
    },
  );
});

describe('limits', () => {
  const repeat = (count: number, part: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => part(index)).join(' ');

  it.each([
    ['depth', `{ role(code: "x") { ${'includes { '.repeat(15)} id ${'}'.repeat(15)} } }`],
    ['aliases', `{ ${repeat(101, (index) => `a${index}: issuer`)} }`],
    ['fields', `{ ${repeat(601, () => 'issuer')} }`],
    ['cost', '{ roles(first: 1000) { nodes { members(first: 1000) { nodes { id } } } } }'],
    [
      'cost by default value',
      'query ($n: Int = 1000) { roles(first: $n) { nodes { members(first: $n) { nodes { id } } } } }',
    ],
    [
      'fragments that double',
      `{ ...F0 } ${repeat(40, (index) => `fragment F${index} on Query { ...F${index + 1} ...F${index + 1} }`)} fragment F40 on Query { issuer }`,
    ],
    ['nesting', `{ issuer(a: ${'['.repeat(9000)}${']'.repeat(9000)}) }`],
  ])('refuses a query over the limit of %s', async (_name, query) => {
    expect(await codeOf(query)).toBe('QUERY_TOO_COMPLEX');
  });

  it('refuses a fragment cycle, a huge page and a made-up cursor', async () => {
    expect(await codeOf('{ ...A } fragment A on Query { ...A }')).toBe('GRAPHQL_VALIDATION_FAILED');
    expect(await codeOf('{ users(first: 1001) { totalCount } }')).toBe('BAD_USER_INPUT');
    expect(await codeOf('{ roles(after: "?") { totalCount } }')).toBe('BAD_USER_INPUT');
  });

  it('sizes the body by who sends it', async () => {
    const status = (bytes: number, authorization?: string) =>
      new Promise((resolve, reject) => {
        const headers = {
          'content-type': 'application/json',
          ...(authorization && { authorization }),
        };
        const request = httpRequest(
          `${doorward.url}/graphql`,
          { method: 'POST', headers, agent: false },
          (response) => resolve(response.resume().statusCode),
        );
        // In two writes, so that there is no Content-Length to go by.
        request.on('error', reject).write('{"query":"{ __typename }"}');
        request.end(' '.repeat(bytes));
      });
    expect([await status(10_000), await status(20_000)]).toEqual([200, 413]);
    expect([await status(20_000, asShop), await status(2_100_000, asShop)]).toEqual([200, 413]);
    expect(await status(44_000_000, bearer(ADMIN_API_KEY))).toBe(200);
  });

  it.each([
    '{',
    'null',
    '[]',
    '{"query":1}',
    '{"query":"{"}',
    '{"query":"{ issuer }","variables":3}',
  ])('answers 400, with no stack, to %s', async (body) => {
    const response = await post(body, { authorization: asShop });
    expect(response.status).toBe(400);
    const text = await response.text();
    expect(JSON.parse(text).errors[0].message).toBeTruthy();
    expect(text).not.toMatch(/stack|node_modules/);
  });

  it('does not echo a token that came in a faulty variable', async () => {
    const answer = await doorward.request(
      'query ($input: AuthorizeInput!) { authorize(input: $input) { allowed } }',
      { input: { resourceId: 'shop', token: 'a-private-token' } },
    );
    expect(answer.errors![0].message).toContain('method');
    expect(JSON.stringify(answer)).not.toContain('a-private-token');
  });
});

describe('browsers', () => {
  it('admits only registered origins, and never with cookies', async () => {
    const preflight = (origin: string) =>
      fetch(`${doorward.url}/graphql`, {
        method: 'OPTIONS',
        headers: { origin, 'access-control-request-method': 'POST' },
      });
    const { headers } = await preflight('http://shop.localhost');
    expect(headers.get('access-control-allow-origin')).toBe('http://shop.localhost');
    expect(headers.get('access-control-allow-credentials')).toBeNull();
    expect(headers.get('access-control-allow-headers')).not.toMatch(/doorward/i);
    for (const origin of [
      'http://shop.localhost:81',
      'http://shop.localhost.example.com',
      'null',
    ]) {
      expect((await preflight(origin)).headers.get('access-control-allow-origin')).toBeNull();
      expect(
        (await post('{"query":"{ __typename }"}', { origin })).headers.get(
          'access-control-allow-origin',
        ),
      ).toBeNull();
    }
  });

  it('takes nothing that a form could send', async () => {
    expect(
      (await post('{"query":"{ __typename }"}', { 'content-type': 'text/plain' })).status,
    ).toBe(415);
    expect((await fetch(`${doorward.url}/graphql?query={__typename}`)).status).toBe(405);
  });
});

import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { ADMIN_API_KEY, basic, bearer, useDoorward } from '../support/doorward.js';
import { fastAnswers, metric, METRICS_ENV } from '../support/metrics.js';
import { shopPolicy } from '../support/shop-policy.js';

const doorward = useDoorward({ env: METRICS_ENV, pathPrefix: '/id' });
const shop = shopPolicy('shop');
const asShop = basic('shop', shop.applications[0]!.clientSecret);
beforeAll(() => doorward.apply(shop));

const input = { resourceId: 'shop', method: 'GET', path: '/orders/1', user: 'shop.seller' };
const INLINE = '{resourceId: "shop", method: "get", path: "/orders/1", user: "shop.seller"}';
const FIELDS = '{ allowed reason status subject { id username } }';
const USUAL = `query ($input: AuthorizeInput!) { authorize(input: $input) ${FIELDS} }`;
const MANY = `query ($inputs: [AuthorizeInput!]!) { authorizeMany(inputs: $inputs) ${FIELDS} }`;
const withInput = (more: object) => ({ query: USUAL, variables: { input: { ...input, ...more } } });
const withPath = (literal: string) => ({
  query: `{ authorize(input: {resourceId: "shop", method: "GET", user: "shop.seller", path: ${literal}}) ${FIELDS} }`,
});

type Headers = Record<string, string | undefined>;

/** A query string sends a request past the fast path. */
async function ask(way: 'fast' | 'apollo', body: unknown, more: Headers = {}) {
  const given = {
    'content-type': 'application/json',
    'x-request-id': 'same',
    authorization: asShop,
    ...more,
  };
  const response = await fetch(`${doorward.url}/graphql${way === 'apollo' ? '?apollo' : ''}`, {
    method: 'POST',
    headers: Object.entries(given).filter(([, value]) => value !== undefined),
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  const { date, ...headers } = Object.fromEntries(response.headers);
  return { status: response.status, headers, body: (await response.json()) as any };
}

/** Twice, since a wording is compiled when it comes a second time. */
async function expectSameAnswer(body: unknown, headers?: Headers) {
  const expected = await ask('apollo', body, headers);
  expect(await ask('fast', body, headers)).toEqual(expected);
  const before = await fastAnswers(doorward);
  expect(await ask('fast', body, headers)).toEqual(expected);
  return { ...expected, wasFast: (await fastAnswers(doorward)) > before };
}

describe('the fast path answers as Apollo does', () => {
  it.each<[string, object, Headers?]>([
    ['variables', withInput({})],
    ['a denial', withInput({ user: 'shop.nobody' })],
    ['a bad token', withInput({ user: null, token: 'Bearer nonsense' })],
    ['an API key', withInput({}), { authorization: bearer(ADMIN_API_KEY) }],
    ['a registered origin', withInput({}), { origin: 'http://shop.localhost' }],
    ['another origin', withInput({}), { origin: 'http://other.localhost' }],
    ['an Accept header', withInput({}), { accept: 'application/graphql-response+json' }],
    ['a charset', withInput({}), { 'content-type': 'application/json;charset=UTF-8' }],
    ['extensions', { ...withInput({}), operationName: null, extensions: { client: 'x' } }],
    ['a spare variable', { query: USUAL, variables: { input, spare: 1 } }],
    ['literals', { query: `{ authorize(input: ${INLINE}) ${FIELDS} }`, variables: null }],
    ['escapes', withPath('"/\\u006frders\\/\\u{1F600}\\""')],
    ['a block string', withPath('"""\n   /orders/1\n  """')],
    ['a quote in a comment', withPath('# say "no\n "/orders/1"')],
    [
      'a variable that is named like a lifted string',
      { ...withPath('"/orders/1"'), variables: { __0: 'doorward', __3: '/x' } },
    ],
    [
      'a variable for each field, one left out',
      {
        query: `query ($path: String!, $token: String, $user: String) {
          authorize(input: {resourceId: "shop", method: "GET", path: $path, token: $token, user: $user}) ${FIELDS} }`,
        variables: { path: '/orders', user: 'shop.seller' },
      },
    ],
    [
      'default values',
      {
        query: `query ($a: AuthorizeInput = ${INLINE}, $b: AuthorizeInput! = ${INLINE}, $more: Boolean = true) {
          a: authorize(input: $a) { allowed } b: authorize(input: $b) { allowed reason @include(if: $more) } }`,
        variables: { b: { ...input, user: 'shop.nobody' } },
      },
    ],
    [
      'aliases and fragments',
      {
        query: `{ __typename ...Q } fragment D on Decision { __typename ok: allowed ... { status } }
          fragment Q on Query { one: authorize(input: ${INLINE}) { ...D ... on Decision { reason } } }`,
      },
    ],
    [
      'one operation of several',
      {
        query: `query A { issuer } query B { authorize(input: ${INLINE}) ${FIELDS} }`,
        operationName: 'B',
      },
    ],
    ['a batch', { query: MANY, variables: { inputs: [input, { ...input, path: '//' }] } }],
    ['the largest batch', { query: MANY, variables: { inputs: Array(1000).fill(input) } }],
    ['an empty batch', { query: MANY, variables: { inputs: [] } }],
    ['one value for a list', { query: MANY, variables: { inputs: input } }],
    ['one literal for a list', { query: `{ authorizeMany(inputs: ${INLINE}) ${FIELDS} }` }],
    ['a literal list', { query: `{ authorizeMany(inputs: [${INLINE}, ${INLINE}]) ${FIELDS} }` }],
    [
      'access',
      {
        query: `{ access(input: {resourceId: "shop", user: "shop.seller"}) {
          refusal routes permissions a: buttons(page: "Orders") b: buttons(page: "/store/orders/7") } }`,
      },
    ],
  ])('to %s', async (_name, body, headers) => {
    const answer = await expectSameAnswer(body, headers);
    expect(answer.body.errors).toBeUndefined();
    expect(answer.wasFast).toBe(true);
  });

  const aliases = Array.from({ length: 101 }, (_, index) => `a${index}: allowed`).join(' ');
  it.each<[string, unknown, Headers?]>([
    ['no credential', withInput({}), { authorization: undefined }],
    ['a wrong secret', withInput({}), { authorization: basic('shop', 'wrong') }],
    ['a wrong key', withInput({}), { authorization: 'Bearer wrong' }],
    ['another resourceId', withInput({ resourceId: 'doorward' })],
    ['both token and user', withInput({ token: 'x' })],
    ['a missing field', withInput({ path: undefined })],
    ['a null field', withInput({ path: null })],
    ['an unknown field', withInput({ colour: 'red' })],
    ['a field named as in JavaScript', withInput({ constructor: 'x' })],
    ['a number for a string', withInput({ path: 1 })],
    ['a boolean for a string', withInput({ user: true })],
    ['a list for a string', withInput({ method: ['GET'] })],
    ['an object for a string', withInput({ token: {}, user: null })],
    ['a list for an object', { query: USUAL, variables: { input: [input] } }],
    ['a string for an object', { query: USUAL, variables: { input: 'x' } }],
    ['no variables', { query: USUAL }],
    ['variables as a list', { query: USUAL, variables: [] }],
    ['a null in a list', { query: MANY, variables: { inputs: [input, null] } }],
    ['a list in a list', { query: MANY, variables: { inputs: [[input]] } }],
    ['too large a batch', { query: MANY, variables: { inputs: Array(1001).fill(input) } }],
    ['too many aliases', { query: `{ authorize(input: ${INLINE}) { ${aliases} } }` }],
    ['too large a body', withInput({ path: 'x'.repeat(17_000) }), { authorization: undefined }],
    ['an unknown operation', { ...withInput({}), operationName: 'input' }],
    ['a persisted query', { ...withInput({}), extensions: { persistedQuery: { version: 1 } } }],
    ['an unfinished string', withPath('"/orders')],
    ['half a character', withPath('"/orders/\\ud800"')],
    ['a field that does not exist', { query: `{ authorize(input: ${INLINE}) { colour } }` }],
    ['broken JSON', '{"query": "{ authorize'],
    [
      'a null over a default',
      {
        query: `query ($a: AuthorizeInput = ${INLINE}) { authorize(input: $a) { allowed } }`,
        variables: { a: null },
      },
    ],
    [
      'a string for a directive',
      {
        query: `query ($no: Boolean!) { authorize(input: ${INLINE}) { allowed @skip(if: $no) } }`,
        variables: { no: 'true' },
      },
    ],
    [
      'a costly operation beside it',
      {
        query: `query A($n: Int) { roles(first: $n) { nodes { members(first: $n) { nodes { id } } } } }
          query B { authorize(input: ${INLINE}) { allowed } }`,
        operationName: 'B',
        variables: { n: 1000 },
      },
    ],
    [
      'a field beyond its power',
      { query: `{ authorize(input: ${INLINE}) { allowed } exportPolicy }` },
    ],
  ])('in refusing %s', async (_name, body, headers) => {
    expect((await expectSameAnswer(body, headers)).body.errors).not.toHaveLength(0);
  });

  it.each([
    `{ __proto__: authorize(input: ${INLINE}) { constructor: allowed } }`,
    `{ authorize(input: ${INLINE}) { allowed } __type(name: "Query") { fields { name } } }`,
    `{ authorize(input: ${INLINE}) { allowed } authorize(input: ${INLINE}) { status } }`,
  ])('to the oddity %s', async (query) => {
    expect((await expectSameAnswer({ query })).status).toBe(200);
  });

  it('to random nests of fragments, aliases and directives', async () => {
    const directive = fc.constantFrom(
      ...[
        '',
        '',
        '@skip(if: $a)',
        '@include(if: $b)',
        '@skip(if: true)',
        '@skip(if: $b) @include(if: $a)',
      ],
    );
    const leaves = (...names: string[]) =>
      fc.tuple(fc.constantFrom(...names), directive).map((parts) => parts.join(' '));
    const setOf = (selection: fc.Arbitrary<string>) =>
      fc.array(selection, { minLength: 1, maxLength: 3 }).map((all) => `{ ${all.join(' ')} }`);
    const nested = (head: string, selection: fc.Arbitrary<string>) =>
      fc.tuple(directive, setOf(selection)).map((parts) => `${head} ${parts.join(' ')}`);
    const ofSubject = leaves('id', 'username', 'name: username', '...S');
    const flat = fc.oneof(
      leaves('allowed', 'why: reason', '__typename', '...D'),
      nested('subject', ofSubject),
    );
    const ofDecision = fc.oneof(flat, nested('... on Decision', flat));
    const field = nested('authorize(input: $input)', ofDecision);
    const selections = setOf(fc.oneof(field, nested('...', field)));
    await fc.assert(
      fc.asyncProperty(selections, async (selection) => {
        const query = `query ($input: AuthorizeInput!, $a: Boolean!, $b: Boolean!) {
          ... ${selection} last: authorize(input: $input) { ...D } }
          fragment D on Decision { status @skip(if: $a) subject @include(if: $b) { ...S } }
          fragment S on Subject { id }`;
        await ask('fast', { query, variables: { input, a: true, b: true } });
        const before = await fastAnswers(doorward);
        for (const [a, b] of ['00', '01', '10', '11']) {
          const body = { query, variables: { input, a: a === '1', b: b === '1' } };
          expect(await ask('fast', body)).toEqual(await ask('apollo', body));
        }
        expect(await fastAnswers(doorward)).toBe(before + 4);
      }),
      { seed: 5, numRuns: 25 },
    );
  });
});

it('stops taking an old secret when its overlap ends', async () => {
  const other = shopPolicy('other');
  await doorward.apply(other);
  const body = withInput({ resourceId: 'other', user: 'other.seller' });
  const headers = { authorization: basic('other', other.applications[0]!.clientSecret) };
  const status = async () => (await ask('fast', body, headers)).status;
  expect([await status(), await status(), await status()]).toEqual([200, 200, 200]);
  await doorward.mutate('rotateClientSecret', { application: 'other', overlapSeconds: 1 });
  await expect.poll(status, { timeout: 10_000 }).toBe(401);
});

it('compiles once for literals that never repeat, and reads each of them', async () => {
  const before = await metric(doorward, 'doorward_query_compilations_total');
  for (let index = 0; index < 20; index++) {
    const path = index % 2 ? `/orders/${index}` : `/nothing/${index}`;
    const { body } = await ask('fast', withPath(` "${path}"`));
    expect(body.data.authorize.reason).toBe(index % 2 ? 'GRANTED' : 'NO_MATCHING_RULE');
  }
  expect(await metric(doorward, 'doorward_query_compilations_total')).toBe(before + 1);
});

it('neither compiles nor hoards wordings that never repeat', async () => {
  const before = await metric(doorward, 'doorward_query_compilations_total');
  for (let index = 0; index < 50; index++) {
    await ask('fast', { query: `${USUAL} # ${index} ${'-'.repeat(15_000)}`, variables: { input } });
  }
  expect(await metric(doorward, 'doorward_query_compilations_total')).toBe(before);
  expect(await metric(doorward, 'doorward_query_shapes')).toBeLessThan(30);
});

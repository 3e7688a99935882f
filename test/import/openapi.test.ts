import { expect, test } from 'vitest';
import { readOpenApi } from '../../server/import/openapi/read-openapi.js';

const read = (document, options = {}) =>
  readOpenApi(Buffer.from(JSON.stringify({ openapi: '3.1.0', ...document })), options);
const namesOf = ({ operations }) => operations.map((one) => `${one.method} ${one.pattern}`);
const paths = { '/pets/{id}/': { parameters: [], get: {} } };

test.each([
  [{}, '/pets/{id}'],
  [{ openapi: undefined, swagger: '2.0', basePath: '/v1/' }, '/v1/pets/{id}'],
  [{ servers: [{ url: 'https://example.com' }] }, '/pets/{id}'],
  [{ servers: [{ url: 'example.com:8080/api' }] }, '/api/pets/{id}'],
  [
    { servers: [{ url: '{scheme}://{host}/{v}', variables: { v: { default: 'v2' } } }] },
    '/v2/pets/{id}',
  ],
  [{ servers: [{ url: '/a' }], paths: { '/': { servers: [{ url: '/b' }], get: {} } } }, '/b'],
  [{ paths: { '/files/{path+}': { get: {} } } }, '/files/{*path}'],
])('finds the pattern in %j', (document, pattern) => {
  expect(namesOf(read({ paths, ...document }))).toEqual([`GET ${pattern}`]);
});

test.each([
  ['gateway/', 'GET /gateway/pets/{id}'],
  ['', 'GET /pets/{id}'],
])('takes %j as the base path', (basePath, name) => {
  expect(namesOf(read({ servers: [{ url: '/a' }], paths }, { basePath }))).toEqual([name]);
});

test.each([
  ['/{name=shelves/*/books/*}:move', '/shelves/*/books/*:move'],
  ['/{name=*}', '/{name}'],
  ['/{id:int:min(1)}', '/{id:-?[0-9]+}'],
  ['/v{version:apiVersion}/{id?}', '/v{version}/{id}'],
  ['/<int:id>/<name>', '/{id:-?[0-9]+}/{name}'],
  ['/a/{**rest}', '/a/{*rest}'],
  ['/a/*rest', '/a/{*rest}'],
  ['/a/{+rest}', '/a/{*rest}'],
  ['/a{?q,page}', '/a'],
  ['/{id:[0-9]{3}x?}/b?c', '/{id:[0-9]{3}x?}/b'],
  ['/{kind:cat|dog}', '/{kind:cat|dog}'],
  ['/%E7%94%A8%20a/%2A', '/用 a/%2A'],
])('reads the template %s', (path, pattern) => {
  expect(namesOf(read({ paths: { [path]: { get: {} } } }))).toEqual([`GET ${pattern}`]);
});

test('says what it assumed and what gets no rule', () => {
  const api = read({
    servers: [{ url: 'https://example.com/{tenant}', variables: { tenant: { default: 'demo' } } }],
    paths: { '/a': { get: {} }, '/b;v={v}': { get: {} } },
    webhooks: { petBorn: { post: {} } },
  });
  expect(namesOf(api)).toEqual(['GET /demo/a']);
  expect(api.warnings).toEqual(
    ['/{tenant}', 'semicolon', 'petBorn'].map((text) => expect.stringContaining(text)),
  );
});

test('follows references within the document only', () => {
  const api = read({
    paths: {
      '/a': { $ref: '#/components/pathItems/a' },
      '/b': { $ref: 'other.yaml#/b' },
      '/c': { $ref: '#/paths/~1c' },
    },
    components: { pathItems: { a: { post: {} } } },
  });
  expect(namesOf(api)).toEqual(['POST /a']);
  expect(api.warnings).toEqual([
    expect.stringContaining('other.yaml'),
    expect.stringContaining('/c'),
  ]);
  expect(api.complete).toBe(false);
});

test("an operation's security overrides the document's", () => {
  const { operations } = read({
    security: [{ key: [] }],
    paths: { '/a': { get: {}, put: { security: [] }, post: { security: [{ key: [] }, {}] } } },
  });
  expect(operations.map((one) => one.secured)).toEqual([true, false, false]);
});

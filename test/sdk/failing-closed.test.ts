import { createServer, type RequestListener } from 'node:http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createDoorward } from '../../sdk/src/index.js';
import { close, listen } from '../support/raw-http.js';

const OPTIONS = { url: 'http://127.0.0.1:1', clientId: 'crm', clientSecret: 'x'.repeat(32) };
const QUESTION = { method: 'GET', path: '/customers' };
const ALLOW = { allowed: true, reason: 'GRANTED', status: 200, subject: null };
const UNAVAILABLE = { allowed: false, reason: 'UNAVAILABLE', status: 503, subject: null };

const answer =
  (status: number, body: unknown): RequestListener =>
  (_request, response) =>
    response.writeHead(status).end(JSON.stringify(body));
const data = { authorize: ALLOW, authorizeMany: [ALLOW] };

async function against(listener: RequestListener, timeout = 30_000) {
  const server = createServer(listener);
  onTestFinished(() => close(server));
  const onError = vi.fn();
  const url = `http://127.0.0.1:${await listen(server)}`;
  return { server, onError, doorward: createDoorward({ ...OPTIONS, url, timeout, onError }) };
}

describe('a server that misbehaves', () => {
  it.each<[string, RequestListener, number?]>([
    ['never answers', () => {}, 100],
    ['stalls in the body', (_request, response) => response.write('{"data":'), 100],
    ['hangs up', (request) => request.socket.destroy()],
    ['sends a page', (_request, response) => response.end('<html>')],
    ['redirects', (_request, response) => response.writeHead(307, { location: '/' }).end()],
    ['sends null', answer(200, null)],
    ['sends an allow with a 500', answer(500, { data })],
    ['sends an allow with errors', answer(200, { data, errors: [{ message: 'Partly failed.' }] })],
    [
      'sends "true" as text',
      answer(200, { data: { authorize: { ...ALLOW, allowed: 'true' }, authorizeMany: [] } }),
    ],
  ])('is a 503 when it %s', async (_what, listener, timeout) => {
    const { doorward, onError } = await against(listener, timeout);
    expect(await doorward.authorize(QUESTION)).toEqual(UNAVAILABLE);
    expect(await doorward.authorizeMany([QUESTION])).toEqual([UNAVAILABLE]);
    await expect(doorward.access({ user: 'ann' })).rejects.toMatchObject({
      name: 'DoorwardError',
      status: 503,
    });
    expect(onError).toHaveBeenCalledTimes(2);
  });

  it('is asked again once after it drops a connection', async () => {
    let requests = 0;
    const { doorward } = await against((request, response) =>
      ++requests === 1 ? request.socket.destroy() : answer(200, { data })(request, response),
    );
    expect(await doorward.authorize(QUESTION)).toEqual(ALLOW);
  });
});

it('keeps connections alive', async () => {
  const { doorward, server } = await against(answer(200, { data }));
  let connections = 0;
  server.on('connection', () => connections++);
  for (let count = 0; count < 20; count++)
    expect(await doorward.authorize(QUESTION)).toEqual(ALLOW);
  expect(connections).toBeLessThanOrEqual(2);
});

it.each([
  [{ clientSecret: undefined }, '`clientSecret` is missing'],
  [{ url: 'localhost:4000' }, '`url` must be an http(s) address'],
  [{ timeout: 0 }, '`timeout` must be'],
  [
    { appUrl: 'https://crm.example.com', cookieSecret: 'short' },
    '`cookieSecret` must have at least 32',
  ],
  [{ appUrl: 'https://crm.example.com', authPath: 'auth/' }, '`authPath` must look like'],
  [{}, 'need the Doorward option `appUrl`'],
])('names the fault in the options %j', (options, message) => {
  expect(() => createDoorward({ ...OPTIONS, ...options }).signInRoutes()).toThrow(message);
});

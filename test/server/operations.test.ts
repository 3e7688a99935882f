import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { ADMIN_API_KEY, bearer, useDoorward, type Doorward } from '../support/doorward.js';
import { metric, METRICS_ENV } from '../support/metrics.js';

const question = { resourceId: 'doorward', method: 'GET', path: '/nothing', user: 'admin' };
const headers = { 'content-type': 'application/json', authorization: bearer(ADMIN_API_KEY) };
const creating = (code: string) =>
  JSON.stringify({ query: `mutation { createRole(input: {code: "${code}"}) { role { code } } }` });

const linesOf = ({ output }: Doorward) =>
  output
    .split('\n')
    .slice(0, -1)
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));

async function loggedLine(doorward: Doorward, path: string, init: any, requestId: string) {
  const headers = { ...init.headers, 'x-request-id': requestId };
  const response = await fetch(doorward.url + path, { ...init, headers });
  expect(response.headers.get('x-request-id')).toBe(requestId);
  const find = () => linesOf(doorward).find((line) => line.requestId === requestId);
  await expect.poll(find, { timeout: 10_000 }).toBeDefined();
  return find();
}

const forwarded = { headers: { 'x-forwarded-for': '192.0.2.1, 192.0.2.2, 10.1.1.1' } };

describe('by default', () => {
  const doorward = useDoorward();

  it('serves no metrics, and believes no proxy', async () => {
    expect(await loggedLine(doorward, '/metrics', forwarded, 'm')).toMatchObject({
      status: 404,
      address: '127.0.0.1',
    });
  });

  it('logs a write, but no decision on the fast path and no health check', async () => {
    for (let round = 0; round < 2; round++) await doorward.authorize(question);
    await loggedLine(doorward, '/nothing', {}, 'before');
    const before = linesOf(doorward).length;
    await doorward.authorize(question);
    await fetch(`${doorward.url}/readyz`);
    const init = { method: 'POST', headers, body: creating('logged') };
    const line = await loggedLine(doorward, '/graphql', init, 'write');
    expect(line).toMatchObject({ level: 'info', method: 'POST', route: '/graphql', status: 200 });
    expect(linesOf(doorward).slice(before)).toEqual([line]);
  });
});

describe('when told', () => {
  const doorward = useDoorward({
    env: {
      ...METRICS_ENV,
      DOORWARD_LOG_LEVEL: 'debug',
      DOORWARD_TRUSTED_PROXIES: '127.0.0.1, 10.0.0.0/8',
    },
  });

  it('takes the nearest address that is not a trusted proxy', async () => {
    expect((await loggedLine(doorward, '/healthz', forwarded, 'p')).address).toBe('192.0.2.2');
  });

  it('logs every request, and nothing that one holds', async () => {
    const { user, ...withoutUser } = question;
    for (let round = 0; round < 3; round++) {
      await doorward.authorize({ ...withoutUser, token: 'private-token' });
    }
    await loggedLine(doorward, '/private-path?code=private-code', { headers }, 'last');
    expect(doorward.output).toContain('fast path');
    expect(doorward.output).not.toMatch(new RegExp(`private|${ADMIN_API_KEY}`));
  });

  it('serves metrics to the holder of their token only', async () => {
    for (const authorization of ['', 'Bearer wrong', bearer(ADMIN_API_KEY)]) {
      const response = await fetch(`${doorward.url}/metrics`, { headers: { authorization } });
      expect(response.status).toBe(401);
    }
    const unmatched = () => metric(doorward, 'doorward_decisions_total{reason="NO_MATCHING_RULE"}');
    const before = await unmatched();
    for (let round = 0; round < 3; round++) await doorward.authorize(question);
    expect(await unmatched()).toBe(before + 3);
  });
});

describe('on SIGTERM', () => {
  const doorward = useDoorward();

  it('finishes a request in flight, takes no new one, and exits', async () => {
    const silent = connect(doorward.port, '127.0.0.1');
    await once(silent, 'connect');
    const inFlight = httpRequest(`${doorward.url}/graphql`, {
      method: 'POST',
      headers: { ...headers, expect: '100-continue' },
    });
    await once(inFlight, 'continue');
    const exited = once(doorward.process, 'exit');
    doorward.process.kill('SIGTERM');

    await once(silent.resume(), 'close');
    await expect(fetch(`${doorward.url}/healthz`)).rejects.toThrow();
    inFlight.end(creating('drained'));
    const [response] = await once(inFlight, 'response');
    expect(JSON.parse(await text(response)).data.createRole.role.code).toBe('drained');
    expect(await exited).toEqual([0, null]);
  });
});

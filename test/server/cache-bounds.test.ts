import { parse } from 'graphql';
import { expect, it, vi } from 'vitest';
import { checkQueryLimits } from '../../server/graphql/query-limits.js';
import { importBuilt } from '../support/open-services.js';

vi.mock('graphql', async (original) => {
  const graphql = await original<typeof import('graphql')>();
  return { ...graphql, parse: vi.fn(graphql.parse) };
});

it('remembers the last 50,000 verified tokens, and verifies an older one again', async () => {
  const { AccessTokens } = await importBuilt('oauth/access-tokens');
  const claims = { sid: 'one', exp: Date.now() / 1000 + 3600, aud: [], app_uuid: '', app_epoch: 0 };
  let verifications = 0;
  // Stands in for the signing keys, since signing this many tokens would take minutes.
  const keys = { has: () => true, verify: () => ++verifications && { claims, keyId: 'key' } };
  const tokens = new AccessTokens({ get: () => keys, shared: { touchLease: () => true } });
  for (let index = 0; index <= 50_000; index++) tokens.check(`token${index}`);

  verifications = 0;
  tokens.check('token1');
  expect(verifications).toBe(0);
  tokens.check('token0');
  expect(verifications).toBe(1);
});

it('remembers recent queries only, and parses an older one again', () => {
  const check = (index: number) => checkQueryLimits(`{ a } # ${index} ${'-'.repeat(10_000)}`, {});
  for (let index = 0; index <= 50; index++) check(index);

  vi.mocked(parse).mockClear();
  check(50);
  expect(parse).toHaveBeenCalledTimes(0);
  check(0);
  expect(parse).toHaveBeenCalledTimes(1);
});

import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { check } from '../support/cluster.js';
import type { Doorward } from '../support/doorward.js';

export const SOON = { timeout: 20_000, interval: 50 };
const LONGEST_REST = 1000;

/**
 * Checks and writes on every node while `during` runs. No check may get a wrong answer, no write
 * that was acknowledged may be missing afterwards, and only the `excused` errors may occur.
 */
export async function underTraffic(
  nodes: Doorward[],
  excused: string[],
  during: () => Promise<void>,
) {
  const problems = new Set<string>();
  const acknowledged: string[] = [];
  const over = new AbortController();
  const repeat = async (pause: number, expected: string, act: () => Promise<string>) => {
    while (!over.signal.aborted) {
      const start = performance.now();
      const outcome = await act().catch(() => 'UNREACHABLE');
      if (outcome !== expected && !excused.includes(outcome))
        problems.add(`${outcome}, not ${expected}`);
      // On a slow machine the traffic thins out, and leaves the test its share of the processor.
      const rest = Math.min(pause + 10 * (performance.now() - start), LONGEST_REST);
      await sleep(rest, undefined, { signal: over.signal }).catch(() => undefined);
    }
  };
  const write = async (node: Doorward) => {
    const username = `traffic-${randomUUID()}`;
    const { data, errors } = await node.request(
      'mutation ($username: String!) { createUser(input: {username: $username}) { errors { code } } }',
      { username },
    );
    const failure = errors?.[0].extensions.code ?? data.createUser.errors[0]?.code;
    if (!failure) acknowledged.push(username);
    return failure ?? 'written';
  };
  const loops = nodes.flatMap((node) => [
    repeat(30, 'GRANTED', () => check(node, { user: 'shop.seller' })),
    repeat(30, 'NOT_GRANTED', () => check(node, { user: 'shop.nobody' })),
    repeat(200, 'written', () => write(node)),
  ]);
  try {
    await expect.poll(() => acknowledged.length, SOON).toBeGreaterThan(0);
    await during();
  } finally {
    over.abort();
    await Promise.all(loops);
  }
  expect([...problems]).toEqual([]);
  for (const node of nodes) {
    await expect.poll(async () => (await fetch(`${node.url}/readyz`)).status, SOON).toBe(200);
    const { users } = (await node.query('{ exportPolicy }')).exportPolicy;
    expect(users.map((user: any) => user.username)).toEqual(expect.arrayContaining(acknowledged));
  }
}

/** Every node gives this answer once it answers at all. */
export async function expectOnRecovery(nodes: Doorward[], whom: object, expected: string) {
  for (const node of nodes) {
    let reason = '';
    await expect.poll(async () => (reason = await check(node, whom)), SOON).not.toBe('UNAVAILABLE');
    expect(reason).toBe(expected);
  }
}

/** The GraphQL error of revoking the user's role, if there is one. */
export async function errorOfRevoking(node: Doorward, user: string) {
  const { errors } = await node.request(
    'mutation ($user: String!) { revokeRole(input: {user: $user, role: "shop-seller"}) { errors { code } } }',
    { user },
  );
  return errors && { code: errors[0].extensions.code, message: errors[0].message };
}

import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { check, newSeller, useCluster } from '../support/cluster.js';
import { Person } from '../support/sign-in.js';

const node = process.env.DOORWARD_TEST_NODE22;

describe.runIf(node || process.env.DOORWARD_TEST_NO_SKIPS)(
  'on the Node.js that DOORWARD_TEST_NODE22 names',
  () => {
    const nodes = useCluster({ node });

    it('a person signs in and out, with each step on another node', async () => {
      expect(node && execFileSync(node, ['--version'], { encoding: 'utf8' })).toMatch(/^v22\./);
      const { token, idToken } = await newSeller(nodes, 'modern');
      for (const one of nodes) expect(await check(one, { token })).toBe('GRANTED');
      await new Person(nodes).logOut(idToken);
      for (const one of nodes) expect(await check(one, { token })).toBe('TOKEN_EXPIRED');
    });
  },
);

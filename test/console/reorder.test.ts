import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ordersAfterMove } from '../../admin/screens/api-rules/reorder.js';
import { compareRules } from '../../server/decision/rule-order.js';

const rule = fc.record({
  method: fc.constantFrom('GET', 'ANY'),
  pattern: fc.constantFrom('/a', '/a/b', '/a/*', '/*/b', '/a/**', '/**'),
  authType: fc.constant('PERMISSION' as const),
  order: fc.integer({ min: -3, max: 3 }),
});
const keyOf = ({ method, pattern }) => `${method} ${pattern}`;

test('the engine ranks a moved rule where it was dropped, and the rest as before', () => {
  const rules = fc.uniqueArray(rule, { minLength: 2, selector: keyOf });
  fc.assert(
    fc.property(rules, fc.nat(), fc.nat(), (unsorted, one, other) => {
      const before = unsorted.toSorted(compareRules);
      const [from, to] = [one % before.length, other % before.length];
      const orders = new Map(ordersAfterMove(before, from, to));
      const after = before.map((each) => ({ ...each, order: orders.get(each) ?? each.order }));
      expect(after.every(({ order }) => Number.isInteger(order))).toBe(true);
      expect(after.sort(compareRules).map(keyOf)).toEqual(
        before.toSpliced(from, 1).toSpliced(to, 0, before[from]).map(keyOf),
      );
    }),
    { seed: 7, numRuns: 500 },
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { siblingPositions } from '../../server/import/routes/sibling-positions.js';

test('positions always rise, and stay as they are the second time', () => {
  const current = fc.array(fc.option(fc.integer({ min: -5, max: 30 }), { nil: undefined }));
  fc.assert(
    fc.property(current, (before) => {
      const after = siblingPositions(before);
      expect(after).toHaveLength(before.length);
      expect(after).toEqual([...new Set(after)].sort((a, b) => a - b));
      expect(siblingPositions(after)).toEqual(after);
    }),
    { seed: 1 },
  );
});

test('an insertion or a move changes no neighbour', () => {
  expect(siblingPositions([0, undefined, 1024])).toEqual([0, 512, 1024]);
  expect(siblingPositions([2048, 0, 1024])).toEqual([-1024, 0, 1024]);
});

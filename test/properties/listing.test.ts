import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitToBudget } from '../../src/claude/listing/fit.js';
import { sumOf } from '../../src/system/collections.js';
import { seeded } from '../support/properties.js';

const claim = fc
  .tuple(fc.integer({ min: 3, max: 30 }), fc.nat(300), fc.nat(3))
  .map(([shortWidth, extra, score]) => ({ shortWidth, fullWidth: shortWidth + extra, score }));

test('the listing passes its budget only by names, and drops no description that would still fit', () => {
  fc.assert(
    fc.property(fc.array(claim, { minLength: 1, maxLength: 30 }), fc.nat(3000), (claims, limit) => {
      const { shortened, used } = fitToBudget(claims, limit);
      const widthOf = (isShort: (one: (typeof claims)[number]) => boolean): number =>
        sumOf(claims, (one) => (isShort(one) ? one.shortWidth : one.fullWidth)) + claims.length - 1;
      expect(used).toBe(widthOf((one) => shortened.has(one)));
      expect(used).toBeLessThanOrEqual(
        Math.max(
          limit,
          widthOf(() => true),
        ),
      );
      for (const { fullWidth, shortWidth } of shortened) expect(used + fullWidth - shortWidth).toBeGreaterThan(limit);
    }),
    seeded(500),
  );
});

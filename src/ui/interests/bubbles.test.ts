import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAP_HEIGHT, placeBubbles } from './bubbles';

const unit = fc.nat(4).map((quarters) => quarters / 4);
const interest = fc.record({ x: unit, y: unit, weight: fc.integer({ min: 1, max: 50 }) });

test('bubbles stay on the map and apart, even when their interests share a place', () => {
  fc.assert(
    fc.property(fc.array(interest, { minLength: 1, maxLength: 12 }), (interests) => {
      const sum = interests.reduce((total, { weight }) => total + weight, 0);
      const bubbles = placeBubbles(interests.map((own) => ({ ...own, share: own.weight / sum })));
      bubbles.forEach(({ x, y, radius }, i) => {
        expect(Math.min(x, y, 100 - x, MAP_HEIGHT - y)).toBeGreaterThanOrEqual(radius);
        for (const other of bubbles.slice(0, i)) {
          expect(Math.hypot(x - other.x, y - other.y)).toBeGreaterThan(radius + other.radius);
        }
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});

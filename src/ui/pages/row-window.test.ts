import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowWindow } from './row-window';

const view = (scrolled: number) => ({ scrolled, height: 800, rowHeight: 60 });

test('the drawn rows cover the viewport and stay few, at any length and place', () => {
  fc.assert(
    fc.property(fc.nat(2_000_000), fc.nat(1000), (total, place) => {
      const scrolled = (Math.max(0, rowWindow(total, view(0)).height - 800) * place) / 1000;
      const { first, end, top, height } = rowWindow(total, view(scrolled));
      expect(top).toBeLessThanOrEqual(scrolled);
      expect(top + (end - first) * 60).toBeGreaterThanOrEqual(Math.min(height, scrolled + 800));
      expect(end - first).toBeLessThan(40);
    }),
  );
});

test.each([100_000, 1_000_000])('the last of %i rows ends where the list does', (total) => {
  const { first, end, top, height } = rowWindow(total, view(Infinity));
  expect(end).toBe(total);
  expect(top + (end - first) * 60).toBe(height);
  expect(height).toBeLessThan(17_000_000);
});

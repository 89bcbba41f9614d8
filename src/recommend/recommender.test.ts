import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { excludePages } from './filters/exclude-pages';
import { limitTo } from './filters/limit-to';
import { varyInterests } from './filters/vary-interests';
import { varySites } from './filters/vary-sites';
import { atMost, Recommender, source, upTo } from './recommender';

const entry = (n) => ({
  id: `p${n}`,
  site: `s${n % 3}.example`,
  kind: n % 2 ? 'product' : 'article',
});
const offer = (n, score = 1) => ({
  entry: entry(n),
  score,
  topic: { field: `f${n % 2}` },
  explain: () => ({ type: 'recent' }),
});
const offering = (...numbers) => source(() => numbers.map((n, i) => offer(n, 1 - i / 100)));
const idsOf = (items) => items.map((item) => item.entry.id);

const page = fc.nat(20);
const step = fc.oneof(
  fc.record({
    offers: fc.array(fc.tuple(page, fc.double({ min: 0.01, max: 1, noNaN: true }))),
    quota: fc.option(fc.tuple(fc.constantFrom(atMost, upTo), fc.nat(5))),
  }),
  fc.record({ excluded: fc.array(page, { maxLength: 4 }) }),
  fc.record({ kind: fc.constant('article') }),
  fc.record({ filter: fc.constantFrom(varySites, varyInterests) }),
);

function toFilter({ offers, quota, excluded, kind, filter }) {
  if (excluded) return excludePages(excluded.map((n) => `p${n}`));
  if (!offers) return filter ?? limitTo({ kind });
  const from = source(() => offers.map(([n, score]) => offer(n, score)));
  return quota ? quota[0](quota[1], from) : from;
}

test('no order of filters gives an excluded, repeated or surplus item, or leaves a gap', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(12), fc.array(step), async (limit, steps) => {
      const everything = Array.from({ length: 21 }, (_, n) => n);
      const piped = steps.reduce((r, each) => r.pipe(toFilter(each)), new Recommender(limit));
      const allowed = everything
        .filter(
          (n) => !steps.some(({ excluded, kind }) => excluded?.includes(n) || (kind && n % 2)),
        )
        .map((n) => `p${n}`);

      const items = await piped.get();
      expect(items.length).toBeLessThanOrEqual(limit);
      expect(new Set(idsOf(items)).size).toBe(items.length);
      expect(allowed).toEqual(expect.arrayContaining(idsOf(items)));
      expect(items.every((item) => item.reason.type === 'recent')).toBe(true);

      const filled = idsOf(await piped.pipe(offering(...everything)).get());
      expect(filled).toHaveLength(Math.min(limit, allowed.length));
      expect(allowed).toEqual(expect.arrayContaining(filled));
    }),
    { seed: 7, numRuns: 300 },
  ));

test('a source does not run once the list is full', async () => {
  const late = vi.fn(() => [offer(9)]);
  const items = await new Recommender(2)
    .pipe(offering(1, 2, 3))
    .pipe(source(late))
    .get();
  expect(idsOf(items)).toEqual(['p1', 'p2']);
  expect(late).not.toHaveBeenCalled();
});

test('variety lets another site pass a near equal', async () => {
  const items = await new Recommender(3)
    .pipe(varySites)
    .pipe(offering(0, 3, 6, 1))
    .get();
  expect(idsOf(items)).toEqual(['p0', 'p1', 'p3']);
});

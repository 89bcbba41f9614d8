import { expect, test } from 'vitest';
import { aPage } from '@@/tests/support/builders';
import { worthAClick } from './worth-a-click';

const [MINUTE, DAY] = [60_000, 86_400_000];
const NOW = 100 * DAY;
const NONE = { sameProduct: [], similar: [], cheaper: [], loose: [], recent: [] };

const offer = (prices: number[], product = {}, at = NOW) =>
  aPage('offer', {
    kind: 'product',
    readAt: at,
    product: { price: prices.at(-1), currency: 'GBP', ...product },
    prices: prices.map((price, i) => ({
      price,
      currency: 'GBP',
      at: at - (prices.length - 1 - i) * DAY,
    })),
  });

test('a fall since the last visit is marked with its amount', () => {
  expect(worthAClick(offer([50, 40]), null, NOW).fall).toMatchObject({
    amount: 10,
    currency: 'GBP',
  });
});

test.each([
  ['a first visit', offer([40])],
  ['a rise', offer([40, 50])],
  ['a fall that an earlier visit found', offer([50, 40, 40])],
  ['the fall of a visit that is over', offer([50, 40], {}, NOW - 31 * MINUTE)],
  ['a penny', offer([50, 49.99])],
  ['a product that is sold out', offer([50, 40], { availability: 'OutOfStock' })],
  ['another currency', offer([50, 40], { currency: 'EUR' })],
])('%s is no fall', (_, page) => {
  expect(worthAClick(page, null, NOW).fall).toBeUndefined();
});

test.each([
  ['a lower price', offer([42]), 8],
  ['a higher price', offer([55]), undefined],
  ['another currency', offer([42], { currency: 'USD' }), undefined],
  ['an offer that is sold out', offer([42], { availability: 'OutOfStock' }), undefined],
  ['a price seen long ago', offer([42], {}, NOW - 31 * DAY), undefined],
])('in another shop, %s is weighed', (_, page, amount) => {
  const matches = { ...NONE, sameProduct: [{ page, reason: { type: 'same-product' } }] };
  expect(worthAClick(offer([50]), matches, NOW).cheaper?.amount).toBe(amount);
});

test('only sure matches among the user’s own pages count', () => {
  const similar = [
    { page: aPage('doubtful') },
    { page: aPage('card', { readAt: undefined, expiresAt: NOW + DAY }), isSure: true },
    { page: aPage('bookmark', { readAt: undefined }), isSure: true },
    { page: aPage('read'), isSure: true },
  ];
  const { sure } = worthAClick(aPage('subject'), { ...NONE, similar }, NOW);
  expect(sure.map(({ id }) => id)).toEqual(['bookmark', 'read']);
});

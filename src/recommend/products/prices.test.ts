import { expect, test } from 'vitest';
import { aPage } from '@@/tests/support/builders';
import { pageOn } from '@@/tests/support/visits';
import { addressOf } from '@/capture/address';
import { visitDraft } from '@/capture/visit-draft';
import { mergeDraft } from '@/ingest/merge-draft';
import { cheapestOf, fallOf } from './prices';

const DAY = 86_400_000;

function visited(query: string, product: object, day: number, stored?) {
  const extracted = pageOn('flour', { kind: 'product', product: { currency: 'GBP', ...product } });
  const address = addressOf(`https://shop.example/flour${query}`);
  return mergeDraft(visitDraft(address, extracted, day * DAY), stored);
}

test.each([
  ['another variant', '?variant=1', '?variant=2', [], 0],
  ['a variant after the plain page', '', '?attribute_pa_weight=500g', [], 0],
  ['another barcode at one address', '', '', ['111', '222'], 0],
  ['the same variant', '?size=l&color=red', '?color=red&size=l', [], 0.25],
  ['another way to the page', '?from=home', '?from=search', [], 0.25],
  ['one barcode at two addresses', '', '?variant=1', ['111', '111'], 0.25],
  ['a barcode that is new', '', '', [undefined, '111'], 0.25],
])('a lower price for %s', (_, first, second, [before, after], fall) => {
  const stored = visited(first, { price: 12, gtin: before }, 1);
  expect(fallOf(visited(second, { price: 9, gtin: after }, 2, stored).page)).toBe(fall);
});

test('a price of version 1 still counts beside a chosen variant', () => {
  const page = aPage('flour', { prices: [{ at: DAY, price: 12, currency: 'GBP' }] });
  expect(fallOf(visited('?variant=2', { price: 9 }, 2, { page, text: '' }).page)).toBe(0.25);
});

test('only a recent price in a known currency is the cheapest', () => {
  const offer = (price: number, day: number, product = {}) =>
    visited('', { price, ...product }, day).page;
  const [today, lower] = [offer(50, 100), offer(45, 99)];
  const old = { ...offer(40, 1), readAt: 100 * DAY };
  expect(cheapestOf([today, lower, old], 100 * DAY)).toBe(lower);
  const unknown = [50, 40].map((price) => offer(price, 100, { currency: undefined }));
  expect(cheapestOf(unknown, 100 * DAY)).toBeUndefined();
});

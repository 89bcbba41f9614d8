import { expect, test } from 'vitest';
import { aPage } from '@@/tests/support/builders';
import { priceSteps } from './price-steps';

const priced = (price: number, currency?: string) => aPage('p', { product: { price, currency } });

test('limits are round, and in the commonest currency alone', () => {
  const pages = [priced(9000, 'JPY'), priced(49.99, 'EUR'), priced(129, 'EUR'), priced(50, 'EUR')];
  expect(priceSteps([...pages, aPage('article')])).toEqual({ currency: 'EUR', limits: [50, 150] });
});

test('many prices give few limits, and none give none', () => {
  const pages = Array.from({ length: 200 }, (_, i) => priced(i * i, 'USD'));
  expect(priceSteps(pages).limits).toHaveLength(5);
  expect(priceSteps([aPage('article')]).limits).toEqual([]);
});

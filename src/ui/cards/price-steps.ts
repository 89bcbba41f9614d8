import type { Page } from '@/library/records/page';

const MAX_STEPS = 5;
const ROUND = [1, 1.5, 2, 3, 5, 7.5, 10];

export interface PriceSteps {
  currency?: string;
  limits: number[];
}

function roundUp(price: number): number {
  const scale = 10 ** Math.floor(Math.log10(Math.max(price, 1)));
  return scale * (ROUND.find((step) => step * scale >= price) ?? 10);
}

/** Round upper limits that divide these pages by price, in their commonest currency. */
export function priceSteps(pages: Page[]): PriceSteps {
  const byCurrency = new Map<string | undefined, number[]>();
  for (const { product: { price, currency } = {} } of pages) {
    if (price !== undefined) byCurrency.set(currency, [...(byCurrency.get(currency) ?? []), price]);
  }
  const [currency, prices = []] =
    [...byCurrency].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
  const limits = [...new Set(prices.map(roundUp))].sort((a, b) => a - b);
  const stride = Math.ceil(limits.length / MAX_STEPS);
  return { currency, limits: limits.filter((_, i) => i % stride === 0) };
}

import type { Page, PricePoint } from '@/library/records/page';

/** The price at each visit, oldest first. Those in another currency than today's are left out. */
export function pricesOf({ prices, product }: Page): PricePoint[] {
  return prices.filter(({ currency }) => currency === product?.currency);
}

/** The last visit at which the price was not what it is now. */
export function formerPrice(page: Page): PricePoint | undefined {
  const now = page.product?.price;
  return now === undefined ? undefined : pricesOf(page).findLast(({ price }) => price !== now);
}

/** The share by which the price is below its former one. Zero if it is not, or if nothing is on sale. */
export function fallOf(page: Page): number {
  const [former, { price = 0, availability } = {}] = [formerPrice(page), page.product];
  if (!former || !price || availability === 'OutOfStock') return 0;
  return Math.max(0, 1 - price / former.price);
}

import { timeOf } from '@/library/filter';
import type { Page, PricePoint } from '@/library/records/page';

/** Another shop's price is not trusted for longer. */
const OFFER_LASTS_MS = 30 * 86_400_000;

/** Shops give a small and a large pack one page. Where neither tells, the two count as the same. */
function areOfOneVariant(a: PricePoint, b: PricePoint): boolean {
  if (a.code && b.code) return a.code === b.code;
  return a.variant === undefined || b.variant === undefined || a.variant === b.variant;
}

/** The price at each visit, oldest first, in the currency and of the variant that were last seen. */
export function pricesOf({ prices, product }: Page): PricePoint[] {
  return prices.filter(
    (point) => point.currency === product?.currency && areOfOneVariant(point, prices.at(-1)!),
  );
}

/** When its price was seen. An import of history makes a page newer, but not its price. */
export const pricedAt = (page: Page): number => page.prices.at(-1)?.at ?? timeOf(page);

/** Whether it is on sale at a price that can be set against another shop's. */
export function isOpenOffer(page: Page, now: number): boolean {
  const { price, currency, availability } = page.product ?? {};
  const isRecent = now - pricedAt(page) < OFFER_LASTS_MS;
  return !!price && !!currency && availability !== 'OutOfStock' && isRecent;
}

/** The one open offer that is below all others. Prices in different currencies are not compared. */
export function cheapestOf(offers: Page[], now: number): Page | undefined {
  const open = offers.filter((page) => isOpenOffer(page, now));
  if (new Set(open.map(({ product }) => product!.currency)).size > 1) return undefined;
  const [first, second] = open.sort((a, b) => a.product!.price! - b.product!.price!);
  return second && first!.product!.price! < second.product!.price! ? first : undefined;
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

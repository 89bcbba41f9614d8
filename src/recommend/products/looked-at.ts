import type { Library } from '@/library/library';
import type { Page } from '@/library/records/page';
import type { Settings } from '@/library/records/settings';
import { fold } from '@/text/terms';
import { words } from '@/text/words';
import { isHidden, isSameSite } from '../sites';
import { isSameProduct } from './is-same-product';
import { fallOf } from './prices';

/** Bounds the list's cost in a library of any size. */
const LATEST = 1000;
/** For each product, this many of those that share its rarest words are compared with it. */
const COMPARED = 16;

/** One product's page in each shop. The first is the one whose price fell most, or else the latest. */
export type ProductOffers = Page[];

function marksOf({ title, product }: Page): string[] {
  const codes = [product?.gtin?.replace(/^0+/, ''), product?.mpn].filter((code) => !!code);
  return [...new Set(words([title, ...codes].join(' ')).map(fold))];
}

/** Gives the pages that share rare words or numbers with a page, likeliest first. */
function rivalFinder(pages: Page[]): (page: Page) => Page[] {
  const holders = new Map<string, Page[]>();
  for (const page of pages) {
    for (const mark of marksOf(page)) if (!holders.get(mark)?.push(page)) holders.set(mark, [page]);
  }
  return (page) => {
    const scores = new Map<Page, number>();
    for (const others of marksOf(page).map((mark) => holders.get(mark)!)) {
      for (const other of others) scores.set(other, (scores.get(other) ?? 0) + 1 / others.length);
    }
    return [...scores.keys()].sort((a, b) => scores.get(b)! - scores.get(a)!);
  };
}

/** The products that the user opened: falls in price first, then the latest. */
export async function lookedAt(
  library: Library,
  settings: Settings,
  limit: number,
): Promise<{ products: ProductOffers[]; hasMore: boolean }> {
  const entries = await library.entries.latest(LATEST, {
    filter: { kind: 'product', origin: 'visit' },
    test: (entry) => !isHidden(entry, settings, Date.now()),
  });
  const pages = (await library.pages(entries.map(({ id }) => id))).filter((page) => !!page);
  const rivalsOf = rivalFinder(pages);
  const left = new Set(pages.sort((a, b) => fallOf(b) - fallOf(a)));
  const products: ProductOffers[] = [];
  for (const first of left) {
    if (products.length === limit) break;
    const offers = [first];
    const rivals = rivalsOf(first).filter((other) => left.has(other) && !isSameSite(other, first));
    for (const other of rivals.slice(0, COMPARED)) {
      const isOtherShop = !offers.some((offer) => isSameSite(offer, other));
      if (isOtherShop && other !== first && isSameProduct(first, other)) offers.push(other);
    }
    for (const offer of offers) left.delete(offer);
    products.push(offers);
  }
  return { products, hasMore: left.size > 0 };
}

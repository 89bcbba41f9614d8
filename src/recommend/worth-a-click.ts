import { isOwn } from '@/library/filter';
import type { Page } from '@/library/records/page';
import { fallOf, formerPrice, isOpenOffer, pricesOf } from './products/prices';
import type { Card, Matches } from './results';

/** A smaller difference is rounding, or a rate of exchange. */
const MIN_SAVING = 0.01;
/** A fall is news during the visit that found it. */
const FALL_LASTS_MS = 30 * 60_000;

export interface Saving {
  amount: number;
  /** Of the higher price. */
  share: number;
  currency?: string;
}

/** What the toolbar's badge marks. */
export interface Findings {
  fall?: Saving;
  cheaper?: Saving & { site: string };
  /** Sure matches among the pages that the user read or saved. */
  sure: Page[];
}

function fallAtThisVisit(page: Page, now: number): Saving | undefined {
  const [before, last] = pricesOf(page).slice(-2);
  const share = fallOf(page);
  const isNews = last && before === formerPrice(page) && now - last.at < FALL_LASTS_MS;
  if (!isNews || share < MIN_SAVING) return undefined;
  return { amount: before!.price - last.price, share, currency: last.currency };
}

function cheapestElsewhere({ product }: Page, shops: Card[], now: number): Findings['cheaper'] {
  const { price, currency } = product ?? {};
  if (!price || !currency) return undefined;
  const savings = shops.flatMap(({ page }) => {
    if (!isOpenOffer(page, now) || page.product!.currency !== currency) return [];
    const amount = price - page.product!.price!;
    return { amount, share: amount / price, currency, site: page.site };
  });
  return savings.filter(({ share }) => share >= MIN_SAVING).sort((a, b) => b.share - a.share)[0];
}

export function worthAClick(page: Page, matches: Matches | null, now: number): Findings {
  const { sameProduct = [], similar = [] } = matches ?? {};
  const sure = [...sameProduct, ...similar.filter(({ isSure }) => isSure)];
  return {
    fall: fallAtThisVisit(page, now),
    cheaper: cheapestElsewhere(page, sameProduct, now),
    sure: sure
      .filter((card) => isOwn(card.page) && card.verdict !== 'dislike')
      .map((card) => card.page),
  };
}

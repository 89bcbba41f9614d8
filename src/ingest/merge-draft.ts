import { SAME_VISIT_MS, type Draft } from '@/library/records/draft';
import type { Page, PricePoint } from '@/library/records/page';
import { provenanceOf } from '@/library/records/provenance';
import type { Signal } from '@/library/records/signal';
import { mergeRecords, type Merged } from './merge-records';

/** The record of a page that is known by this sighting alone. */
function recordOf(draft: Draft): Merged {
  const { text, seenAt, read, expiresAt, variant, userTags = [], ...content } = draft;
  delete content.loadedAt;
  const { price, currency, gtin, mpn } = (draft.origin === 'visit' && draft.product) || {};
  const page: Page = {
    ...content,
    provenance: draft.provenance ?? provenanceOf({ origin: draft.origin, kind: 'other' }, text),
    addedAt: seenAt,
    readAt: read ? seenAt : undefined,
    visits: read ? [seenAt] : [],
    expiresAt: read ? undefined : expiresAt,
    prices:
      price === undefined ? [] : [{ at: seenAt, price, currency, code: gtin ?? mpn, variant }],
    userTags: [...new Set(userTags)],
    collections: [],
  };
  return { page, text };
}

/** One price a visit, unless a fresh load shows that it has changed. */
function pricesBefore(prices: PricePoint[], { at, price }: PricePoint, loadedAt = 0): PricePoint[] {
  const last = prices.at(-1);
  const hasChanged = last && last.at < loadedAt && last.price !== price;
  const isSameVisit = last && at - last.at < SAME_VISIT_MS && !hasChanged;
  return isSameVisit ? prices.slice(0, -1) : prices;
}

/** What the library should hold after this sighting. */
export function mergeDraft(draft: Draft, stored?: Merged): Merged {
  const seen = recordOf(draft);
  if (!stored) return seen;
  const [{ page, text }, [price]] = [stored, seen.page.prices];
  const prices = price ? pricesBefore(page.prices, price, draft.loadedAt) : page.prices;
  if (page.visits.some((at) => Math.abs(at - draft.seenAt) < SAME_VISIT_MS)) seen.page.visits = [];
  return mergeRecords({ page: { ...page, prices }, text }, seen, true);
}

/** What the sighting says about the user's taste. */
export function signalOf(draft: Draft, before: Page | undefined, after: Page): Signal | undefined {
  const base = { pageId: draft.id, at: draft.seenAt };
  if (draft.origin === 'bookmark' && !draft.read) return { ...base, kind: 'save', amount: 1 };
  const isReturn =
    !!before?.visits.length && after.visits.some((at) => !before.visits.includes(at));
  if (draft.origin !== 'visit' || !isReturn) return undefined;
  return { ...base, kind: 'revisit', amount: after.visits.length - 1 };
}

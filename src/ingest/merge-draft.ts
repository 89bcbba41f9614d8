import type { Draft } from '@/library/records/draft';
import type { Page, PageRecord, PricePoint } from '@/library/records/page';
import type { Signal } from '@/library/records/signal';

const MAX_VISITS = 20;
const MAX_PRICES = 60;
/** Sightings closer together than this are one visit: a reload, or a page that renders late. */
const SAME_VISIT_MS = 30 * 60_000;

export type Merged = Pick<PageRecord, 'page' | 'text'>;

function withVisit(visits: number[], at: number): number[] {
  if (visits.some((visit) => Math.abs(visit - at) < SAME_VISIT_MS)) return visits;
  return [...visits, at].sort((a, b) => a - b).slice(-MAX_VISITS);
}

/** One price a visit, unless a fresh load shows that it has changed. */
function withPrice(prices: PricePoint[], draft: Draft): PricePoint[] {
  const { product, seenAt: at, loadedAt = 0, origin } = draft;
  if (product?.price === undefined || origin !== 'visit') return prices;
  const last = prices.at(-1);
  const hasChanged = last && last.at < loadedAt && last.price !== product.price;
  const isSameVisit = last && at - last.at < SAME_VISIT_MS && !hasChanged;
  const earlier = isSameVisit ? prices.slice(0, -1) : prices;
  return [...earlier, { at, price: product.price, currency: product.currency }].slice(-MAX_PRICES);
}

/** A visit sees the page itself. Anything else only adds to a page that was never visited. */
function hasBetterContent(draft: Draft, stored: Merged): boolean {
  if (draft.origin === 'visit') return true;
  return stored.page.origin !== 'visit' && draft.text.length > stored.text.length;
}

/** What the library should hold after this sighting. What the user added is always kept. */
export function mergeDraft(draft: Draft, stored?: Merged): Merged {
  const { text, seenAt, read, expiresAt, userTags = [], ...content } = draft;
  delete content.loadedAt;
  const known = stored?.page;
  const kept = stored && !hasBetterContent(draft, stored) ? stored : undefined;
  const isCandidate = expiresAt !== undefined && (!known || known.expiresAt !== undefined);
  const keepsOrigin = known && draft.origin !== 'visit' && (isCandidate || !known.expiresAt);
  const page: Page = {
    ...(kept?.page ?? content),
    origin: keepsOrigin ? known.origin : draft.origin,
    addedAt: Math.min(known?.addedAt ?? seenAt, seenAt),
    readAt: read ? Math.max(known?.readAt ?? seenAt, seenAt) : known?.readAt,
    visits: read ? withVisit(known?.visits ?? [], seenAt) : (known?.visits ?? []),
    expiresAt: isCandidate && !read ? Math.max(known?.expiresAt ?? 0, expiresAt) : undefined,
    prices: withPrice(known?.prices ?? [], draft),
    userTags: [...new Set([...(known?.userTags ?? []), ...userTags])],
    collections: known?.collections ?? [],
  };
  return { page, text: kept?.text ?? text };
}

/** What the sighting says about the user's taste. */
export function signalOf(draft: Draft, before: Page | undefined, after: Page): Signal | undefined {
  const base = { pageId: draft.id, at: draft.seenAt };
  if (draft.origin === 'bookmark' && !draft.read) return { ...base, kind: 'save', amount: 1 };
  const isReturn = !!before?.visits.length && after.visits !== before.visits;
  if (draft.origin !== 'visit' || !isReturn) return undefined;
  return { ...base, kind: 'revisit', amount: after.visits.length - 1 };
}

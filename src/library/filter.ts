import type { Entry, Summary } from './entry';
import type { Origin, PageKind } from './records/page';

/** Every condition that is given must hold. */
export interface PageFilter {
  kind?: PageKind;
  origin?: Origin;
  /** Includes its subdomains. */
  site?: string;
  status?: 'read' | 'unread';
  /** Only pages that the user read, saved or judged: no passing cards or feed items. */
  own?: true;
  /** Bounds on when the page was last read or, if unread, added. */
  since?: number;
  until?: number;
  minPrice?: number;
  maxPrice?: number;
  currency?: string;
  /** The page's own tag or the user's, in any letter case. */
  tag?: string;
  /** The name of a series, in any letter case. */
  series?: string;
  collection?: string;
  /** The id of a page that showed a link card for it. */
  seenOn?: string;
}

export type SummaryTest = (page: Summary) => boolean;
export type EntryTest = (entry: Entry) => boolean;

export function isOnSite(host: string, site: string): boolean {
  const extra = host.length - site.length;
  return extra > 0 ? host[extra - 1] === '.' && host.endsWith(site) : host === site;
}

/** Read, saved or judged. Anything else is a card or a feed item that will expire. */
export function isOwn({ expiresAt }: { expiresAt?: number }): boolean {
  return expiresAt === undefined;
}

export function timeOf(page: { readAt?: number; addedAt: number }): number {
  return page.readAt ?? page.addedAt;
}

/** Undefined when the filter sets no condition. */
export function toTest(filter: PageFilter = {}): SummaryTest | undefined {
  if (Object.values(filter).every((value) => value === undefined)) return undefined;
  const { kind, origin, site, status, since, until, minPrice, maxPrice, currency } = filter;
  const { collection, seenOn, own } = filter;
  const [tag, series] = [filter.tag?.toLowerCase(), filter.series?.toLowerCase()];
  return (entry) =>
    (kind === undefined || entry.kind === kind) &&
    (origin === undefined || entry.origin === origin) &&
    (site === undefined || isOnSite(entry.site, site)) &&
    (status === undefined || (entry.readAt !== undefined) === (status === 'read')) &&
    (!own || isOwn(entry)) &&
    (since === undefined || timeOf(entry) >= since) &&
    (until === undefined || timeOf(entry) <= until) &&
    (minPrice === undefined || (entry.price ?? NaN) >= minPrice) &&
    (maxPrice === undefined || (entry.price ?? NaN) <= maxPrice) &&
    (currency === undefined || entry.currency === currency) &&
    (tag === undefined || !!entry.tags?.includes(tag)) &&
    (series === undefined || entry.series?.toLowerCase() === series) &&
    (seenOn === undefined || !!entry.seenOn?.includes(seenOn)) &&
    (collection === undefined || !!entry.collections?.includes(collection));
}

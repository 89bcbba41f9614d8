import { languageOf } from '@/text/key';
import { needsMultilingual } from '@/text/language';
import type { Entry } from '../entry';
import { isOwn, timeOf, type PageFilter } from '../filter';
import { MODEL } from '../model';
import type { Origin } from '../records/page';

// A label names a set of pages, such as `tag:bread`. The `labels` index lists each set, newest
// first, and the `counts` store has its size.

export type LabelKey = [label: string, order: number, tieBreak: number];

export const ALL = 'all';
export const OWN = 'own';
/** Pages whose vector another model made. */
export const FOREIGN = 'foreign';
/** Pages that the English model has read, though only the multilingual one knows their language. */
export const MISREAD = 'misread';
/** Candidates, in the order in which they expire. */
export const expiringLabel = (origin: Origin): string => `expiring:${origin}`;

/** `a.b.example` is on `b.example` too. A last part alone, such as `com`, has no label. */
function sitesOf(host: string): string[] {
  const parts = host.split('.');
  return parts.slice(0, -1).map((_, i) => parts.slice(i).join('.'));
}

function listedUnder(page: Entry): string[] {
  const labels = [
    ALL,
    `status:${page.readAt === undefined ? 'unread' : 'read'}`,
    `kind:${page.kind}`,
    `origin:${page.origin}`,
    ...sitesOf(page.site).map((site) => `site:${site}`),
    ...(page.tags ?? []).map((tag) => `tag:${tag}`),
    ...(page.collections ?? []).map((id) => `collection:${id}`),
    ...(page.seenOn ?? []).map((id) => `seenOn:${id}`),
  ];
  if (page.series !== undefined) labels.push(`series:${page.series.toLowerCase()}`);
  if (page.price !== undefined) labels.push('priced');
  if (isOwn(page)) labels.push(OWN);
  if (!page.vector) labels.push(FOREIGN);
  else if (page.model === MODEL.name && needsMultilingual(languageOf(page.key)))
    labels.push(MISREAD);
  return [...new Set(labels)];
}

export function labelKeys(page: Entry): LabelKey[] {
  const keys = listedUnder(page).map((label): LabelKey => [label, -timeOf(page), -page.slot]);
  if (page.expiresAt !== undefined) {
    keys.push([expiringLabel(page.origin), page.expiresAt, page.slot]);
  }
  return keys;
}

export function countedUnder(page: Entry): string[] {
  const labels = labelKeys(page).map(([label]) => label);
  return page.site ? [...labels, `host:${page.site}`] : labels;
}

const NAMED = [
  'status',
  'kind',
  'origin',
  'site',
  'tag',
  'series',
  'collection',
  'seenOn',
] as const;

/** The labels that every page of the filter has. With `isExact`, only those pages have them. */
export function labelsOf(filter: PageFilter): { labels: string[]; isExact: boolean } {
  const { site, minPrice, maxPrice, currency } = filter;
  const isSiteUnlisted = site !== undefined && !String(site).includes('.');
  const labels = NAMED.flatMap((name) => {
    if (filter[name] === undefined || (name === 'site' && isSiteUnlisted)) return [];
    const value = String(filter[name]);
    return `${name}:${name === 'tag' || name === 'series' ? value.toLowerCase() : value}`;
  });
  const isPriced = minPrice !== undefined || maxPrice !== undefined;
  if (isPriced) labels.push('priced');
  if (filter.own) labels.push(OWN);
  const isExact = !isSiteUnlisted && !isPriced && currency === undefined;
  return { labels: labels.length ? labels : [ALL], isExact };
}

/** A label's pages within the filter's times, from after a key if one is given. */
export function rangeOf(
  label: string,
  { since, until }: PageFilter = {},
  after?: LabelKey,
): IDBKeyRange {
  const [newest, oldest] = [-(until ?? Infinity), -(since ?? -Infinity)];
  // No page is between times that are the wrong way round, or that are no numbers.
  if (!(newest <= oldest)) return IDBKeyRange.only([label]);
  return IDBKeyRange.bound(after ?? [label, newest], [label, oldest, Infinity], true);
}

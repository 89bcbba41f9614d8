import { timeOf } from '@/library/filter';
import type { Page, PageRecord, Provenance } from '@/library/records/page';
import { isFromCard, MAX_SEEN_ON, provenanceOf } from '@/library/records/provenance';
import { compareOrigins, compareTrust } from './trust';

export const MAX_VISITS = 20;
export const MAX_PRICES = 60;
export const MAX_ALIASES = 24;

export type Merged = Pick<PageRecord, 'page' | 'text'>;
type Side = Merged & { by: Provenance };

const sideOf = ({ page, text }: Merged): Side => ({ page, text, by: provenanceOf(page, text) });

function union<Item>(lists: Item[][], keyOf: (item: Item) => unknown = (item) => item): Item[] {
  const keys = new Set<unknown>();
  return lists.flat().filter((item) => keys.size < keys.add(keyOf(item)).size);
}

/** The better source. Of two visits the later, and of other equals the one that says more. */
function hasBetterContent(theirs: Side, ours: Side, isLatest: boolean): boolean {
  const trust = compareTrust('content', theirs.by, ours.by);
  if (trust) return trust > 0;
  if (ours.by.content === 'visit') return isLatest || timeOf(theirs.page) > timeOf(ours.page);
  return theirs.text.length > ours.text.length;
}

/** Neither is lost, and a note that is imported twice stands once. */
export function joinNotes(one = '', other = ''): string {
  if (one.includes(other)) return one;
  return other.includes(one) ? other : `${one}\n${other}`;
}

/** What the user did with the page on either side. No source takes that away. */
function usersPart(a: Page, b: Page): Omit<Partial<Page>, 'id'> {
  const readings = [a.readAt, b.readAt].filter((at) => at !== undefined);
  const isCandidate = a.expiresAt !== undefined && b.expiresAt !== undefined;
  const prices = union([a.prices, b.prices], ({ at }) => at).sort((x, y) => x.at - y.at);
  return {
    addedAt: Math.min(a.addedAt, b.addedAt),
    readAt: readings.length ? Math.max(...readings) : undefined,
    expiresAt: isCandidate ? Math.max(a.expiresAt!, b.expiresAt!) : undefined,
    visits: union([a.visits, b.visits])
      .sort((x, y) => x - y)
      .slice(-MAX_VISITS),
    prices: prices.slice(-MAX_PRICES),
    userTags: union([a.userTags, b.userTags], (tag) => tag.toLowerCase()),
    collections: union([a.collections, b.collections]),
  };
}

/**
 * The one policy for two accounts of a page, be they visits, cards, feed items, imports or exports.
 * The title and the content each come whole from the better source. `isLatest` says that `other`
 * was seen just now, whatever times the stored record has.
 */
export function mergeRecords(stored: Merged, other: Merged, isLatest = false): Merged {
  const [ours, theirs] = [sideOf(stored), sideOf(other)];
  const [best, rest] = hasBetterContent(theirs, ours, isLatest) ? [theirs, ours] : [ours, theirs];
  const titled = compareTrust('title', rest.by, best.by) > 0 ? rest : best;
  const linked = compareOrigins(rest.page.origin, best.page.origin) > 0 ? rest : best;
  const closest = compareOrigins(theirs.page.origin, ours.page.origin) > 0 ? theirs : ours;
  const page: Page = {
    ...best.page,
    ...usersPart(ours.page, theirs.page),
    title: titled.page.title,
    url: linked.page.url,
    origin: closest.page.origin,
    provenance: { ...best.by, title: titled.by.title },
  };
  // The page whose card gave the words comes first, since that is the one that is shown.
  const seenOn = union([best.page.seenOn ?? [], rest.page.seenOn ?? []]).slice(0, MAX_SEEN_ON);
  page.seenOn = seenOn.length && isFromCard(page) ? seenOn : undefined;
  const aliases = union([best.page.aliases ?? [], rest.page.aliases ?? []]).slice(0, MAX_ALIASES);
  if (aliases.length) page.aliases = aliases;
  const note = joinNotes(ours.page.note, theirs.page.note);
  if (note) page.note = note;
  return { page, text: best.text };
}

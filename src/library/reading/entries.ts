import type { Entry, Summary } from '../entry';
import { timeOf, toTest, type PageFilter, type SummaryTest } from '../filter';
import type { Facet } from '../indexes/counts';
import type { Indexes } from '../indexes/indexes';
import {
  countedUnder,
  expiringLabel,
  FOREIGN,
  labelsOf,
  MISREAD,
  rangeOf,
  type LabelKey,
} from '../indexes/labels';
import { readSummaries } from '../indexes/summaries';
import type { Origin } from '../records/page';
import { startingWith } from '../database';
import { narrowestLabel, testOf, type Restriction } from './scope';

/** Reading one entry takes about as long as reading this many summaries. */
const SUMMARIES_PER_ENTRY = 10;
const MAX_READ = 2000;

const newestFirst = (a: Summary, b: Summary): number => timeOf(b) - timeOf(a) || b.slot - a.slot;
const once = <Page extends Summary>(pages: Page[]): Page[] => [
  ...new Map(pages.map((page) => [page.id, page])).values(),
];

/** In the order asked, with undefined for an unknown id. */
export async function entriesOf(indexes: Indexes, ids: string[]): Promise<(Entry | undefined)[]> {
  const { db, backlog } = indexes;
  const byId = db.transaction('entries').store.index('id');
  return Promise.all(ids.map((id) => backlog?.get(id) ?? byId.get(id)));
}

/** The pages that one of these showed a link card for. */
export async function idsSeenOn({ db, backlog }: Indexes, ids: Set<string>): Promise<string[]> {
  const index = db.transaction('entries').store.index('labels');
  const stored = await Promise.all([...ids].map((id) => index.getAll(rangeOf(`seenOn:${id}`))));
  const waiting = backlog?.entries.filter(({ seenOn }) => seenOn?.some((id) => ids.has(id))) ?? [];
  return [...waiting, ...stored.flat()].map(({ id }) => id);
}

/**
 * Lists and counts pages from the stored indexes. A count looks at the backlog after its read, which
 * may have waited for a write that moved pages from the one to the other.
 */
export class Entries {
  constructor(private readonly ready: () => Promise<Indexes>) {}

  /** In the order asked, with undefined for an unknown id. */
  async get(ids: string[]): Promise<(Entry | undefined)[]> {
    return entriesOf(await this.ready(), ids);
  }

  /** The pages last read or added, newest first. */
  async latest(count: number, restriction: Restriction = {}): Promise<Entry[]> {
    const { db, backlog } = await this.ready();
    const { filter = {} } = restriction;
    const passes = testOf(restriction);
    const { labels } = labelsOf(filter);
    const label = labels.length > 1 ? (await narrowestLabel(db, filter)).label : labels[0]!;
    const found: Entry[] = [];
    let after: LabelKey | undefined;
    for (let size = count; found.length < count; size = Math.min(size * 3, MAX_READ)) {
      const some = await db.getAllFromIndex(
        'entries',
        'labels',
        rangeOf(label, filter, after),
        size,
      );
      found.push(...some.filter(passes));
      if (some.length < size) break;
      after = [label, -timeOf(some.at(-1)!), -some.at(-1)!.slot];
    }
    const all = backlog
      ? once([...backlog.entries.filter(passes), ...found]).sort(newestFirst)
      : found;
    return all.slice(0, count);
  }

  /** All that pass, newest first. A wide filter reads every page's summary. */
  async select(filter: PageFilter = {}, test: SummaryTest = () => true): Promise<Summary[]> {
    const { db, backlog, statistics } = await this.ready();
    const inFilter = toTest(filter);
    const passes: SummaryTest = (page) => (!inFilter || inFilter(page)) && test(page);
    const { label, count } = await narrowestLabel(db, filter);
    const found: Summary[][] = [backlog?.entries.filter(passes) ?? []];
    if (count < statistics.pages / SUMMARIES_PER_ENTRY) {
      found.push(
        (await db.getAllFromIndex('entries', 'labels', rangeOf(label, filter))).filter(passes),
      );
    } else for await (const some of readSummaries(db)) found.push(some.filter(passes));
    return once(found.flat()).sort(newestFirst);
  }

  /** A stretch of what `select` would give, if one index can answer without reading the rest. */
  async stretch(filter: PageFilter, offset: number, limit: number): Promise<Entry[] | undefined> {
    const { db, backlog } = await this.ready();
    const { labels, isExact } = labelsOf(filter);
    // IndexedDB counts in whole numbers of 32 bits.
    const isCountable = offset >>> 0 === offset && limit >>> 0 === limit;
    if (backlog || !isExact || labels.length > 1 || !isCountable) return undefined;
    const index = db.transaction('entries').store.index('labels');
    // The key of the page before the first one wanted.
    const first = offset ? await index.openKeyCursor(rangeOf(labels[0]!, filter)) : undefined;
    const before = offset > 1 ? await first?.advance(offset - 1) : first;
    if ((offset && !before) || !limit) return [];
    return index.getAll(rangeOf(labels[0]!, filter, before?.key), limit);
  }

  async count(filter: PageFilter = {}): Promise<number> {
    const indexes = await this.ready();
    const { db } = indexes;
    const { labels, isExact } = labelsOf(filter);
    if (!isExact || labels.length > 1) return (await this.select(filter)).length;
    const isTimed = filter.since !== undefined || filter.until !== undefined;
    const stored = isTimed
      ? await db.countFromIndex('entries', 'labels', rangeOf(labels[0]!, filter))
      : ((await db.get('counts', labels[0]!))?.count ?? 0);
    return stored + (indexes.backlog?.entries.filter(testOf({ filter })).length ?? 0);
  }

  /** Roughly what a collection's pages take on disk. Without an id, all pages. */
  async bytes(collection?: string): Promise<number> {
    const indexes = await this.ready();
    const stored = await indexes.db.get('counts', labelsOf({ collection }).labels[0]!);
    const waiting = indexes.backlog?.entries.filter(testOf({ filter: { collection } })) ?? [];
    return waiting.reduce((sum, { bytes }) => sum + bytes, stored?.bytes ?? 0);
  }

  async commonest(facet: Facet, limit: number): Promise<{ name: string; count: number }[]> {
    const indexes = await this.ready();
    const rows = await indexes.db.getAllFromIndex(
      'counts',
      'rank',
      startingWith(facet),
      indexes.backlog ? undefined : limit,
    );
    const counts = new Map(rows.map(({ label, count }) => [label, count]));
    for (const label of indexes.backlog?.entries.flatMap(countedUnder) ?? []) {
      if (label.startsWith(`${facet}:`)) counts.set(label, (counts.get(label) ?? 0) + 1);
    }
    return Array.from(counts, ([label, count]) => ({ name: label.slice(facet.length + 1), count }))
      .sort((a, b) => b.count - a.count)
      .slice(0, limit);
  }

  /** How many candidates came in this way, and the first of them to expire. */
  async expiring(
    origin: Origin,
    limit: number,
  ): Promise<{ count: number; first: (Entry & { expiresAt: number })[] }> {
    const indexes = await this.ready();
    const { db } = indexes;
    const label = expiringLabel(origin);
    const [counted, stored] = await Promise.all([
      db.get('counts', label),
      db.getAllFromIndex('entries', 'labels', startingWith(label), limit),
    ]);
    const waiting =
      indexes.backlog?.entries.filter((e) => e.origin === origin && e.expiresAt !== undefined) ??
      [];
    const first = (once([...waiting, ...stored]) as (Entry & { expiresAt: number })[]).sort(
      (a, b) => a.expiresAt - b.expiresAt,
    );
    return { count: (counted?.count ?? 0) + waiting.length, first: first.slice(0, limit) };
  }

  /** How many pages need another vector, and the newest's id. The backlog is not counted. */
  async toEmbedAgain(isMultilingual = false): Promise<{ count: number; next?: string }> {
    const { db } = await this.ready();
    const labels = isMultilingual ? [FOREIGN, MISREAD] : [FOREIGN];
    const counts = await Promise.all(
      labels.map(async (l) => (await db.get('counts', l))?.count ?? 0),
    );
    const label = labels.find((_, i) => counts[i]);
    const next = label
      ? await db.getFromIndex('entries', 'labels', startingWith(label))
      : undefined;
    return { count: counts.reduce((sum, count) => sum + count), next: next?.id };
  }
}

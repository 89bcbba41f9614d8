import { MAX_ALIASES, MAX_PRICES, MAX_VISITS } from '@/ingest/merge-records';
import { compareTrust } from '@/ingest/trust';
import { SAME_VISIT_MS } from '@/library/records/draft';
import type { PricePoint } from '@/library/records/page';
import { provenanceOf } from '@/library/records/provenance';
import { canonical, type Content, type Entry, type History } from '../format/entry';
import { areEqual, joinMarks } from './marks';

const union = <Item>(a: Item[] = [], b: Item[] = []): Item[] => [...new Set([...a, ...b])];

/** The better source. Of equals, the one that was changed more often, and then the later. */
export function betterOf(a: Content, b: Content): Content {
  const [ours, theirs] = [a.revision, b.revision];
  const lead =
    compareTrust('content', provenanceOf(a.facts, a.text), provenanceOf(b.facts, b.text)) ||
    ours.count - theirs.count ||
    ours.at - theirs.at ||
    (ours.hash < theirs.hash ? -1 : 1);
  return lead > 0 ? a : b;
}

function joinPrices(a: PricePoint[], b: PricePoint[]): PricePoint[] {
  const distinct = union(a.map(canonical), b.map(canonical)).sort();
  const all = distinct.map((point) => JSON.parse(point) as PricePoint).sort((x, y) => x.at - y.at);
  // A visit moves its own point on, while other computers still have the earlier one.
  const isRepeated = ({ at, price }: PricePoint, next?: PricePoint): boolean =>
    next?.price === price && next.at - at < SAME_VISIT_MS;
  return all.filter((point, i) => !isRepeated(point, all[i + 1])).slice(-MAX_PRICES);
}

/** No line is lost or doubled. */
function joinNotes(a = '', b = ''): string | undefined {
  const [first, second] = [a, b].sort().map((note) => note.split('\n')) as [string[], string[]];
  const lacking = (from: string[], lines: string[]): string[] =>
    lines.filter((line) => line && !from.includes(line));
  const lines = lacking(second, first).length ? [...first, ...lacking(first, second)] : second;
  return lines.join('\n') || undefined;
}

function joinHistories(a: History, b: History): History {
  if (areEqual(a, b)) return a;
  const readings = [a.readAt, b.readAt].filter((at) => at !== undefined);
  const aliases = union(a.aliases, b.aliases).sort().slice(0, MAX_ALIASES);
  return {
    addedAt: Math.min(a.addedAt, b.addedAt),
    readAt: readings.length ? Math.max(...readings) : undefined,
    visits: union(a.visits, b.visits)
      .sort((x, y) => x - y)
      .slice(-MAX_VISITS),
    prices: joinPrices(a.prices, b.prices),
    aliases: aliases.length ? aliases : undefined,
    note: joinNotes(a.note, b.note),
  };
}

/**
 * A forgetting ends all that was known without it, whatever the clocks say. So a page comes back
 * only from a computer that had heard of every forgetting when it stored the page again.
 */
export function join(a: Entry, b: Entry): Entry {
  const forgettings = union(a.forgettings, b.forgettings).sort();
  const nothing: Entry = { key: a.key, forgettings, marks: {} };
  const [ours, theirs] = [a, b].map((entry) =>
    entry.forgettings.length === forgettings.length ? entry : nothing,
  ) as [Entry, Entry];
  const page =
    ours.page && theirs.page
      ? {
          content: betterOf(ours.page.content, theirs.page.content),
          history: joinHistories(ours.page.history, theirs.page.history),
        }
      : (ours.page ?? theirs.page);
  return { ...nothing, marks: joinMarks(ours.marks, theirs.marks), page };
}

// The one entry that is no page: collections, feeds, and the files that some computer cannot read.
import { batches } from '@/common/batches';
import { freeSlot } from '@/library/collections';
import type { Library } from '@/library/library';
import type { Collection } from '@/library/records/collection';
import type { Marks } from '@/library/records/sync';
import { newRow } from '@/library/sync/rows';
import type { Feeds } from '@/sources/feeds/feeds';
import { hashOf, LISTS, type Entry } from '../format/entry';
import { DIGESTS } from './early-forgettings';
import { feedMark, followFeed } from './feeds';
import { given, joinMarks, takenBack, withValues, type Values } from './marks';
import { placed, type Arrival } from './placing';

const [COLLECTION, MERGED, FEED, UNREADABLE] = ['collection:', 'merged:', 'feed:', 'unreadable:'];

export interface Home {
  library: Library;
  feeds: Pick<Feeds, 'subscribe'>;
}

export const listMarks = async ({ sync }: Library): Promise<Marks> =>
  (await sync.rows([LISTS]))[0]?.marks ?? {};

export const unreadableFiles = (marks: Marks): string[] =>
  given(marks, UNREADABLE).map(([name]) => name);

/** A page's collections, less those that were deleted, and with merged ones under their new id. */
export function currentCollections(ids: string[], marks: Marks): string[] {
  const current = (id: string): string[] => {
    if (marks[COLLECTION + id]?.[1] !== null) return [id];
    const into = marks[MERGED + id]?.[1];
    return typeof into === 'string' && into < id ? current(into) : [];
  };
  return [...new Set(ids.flatMap(current))];
}

/** Two computers may each have made a "Kitchen". The one with the lowest id takes in the others. */
function withoutTwins(marks: Marks): Marks {
  const firstOfName = new Map<string, string>();
  const values: Values = {};
  for (const [id, name] of given(marks, COLLECTION)) {
    const first = firstOfName.get(String(name).toLowerCase());
    if (first) Object.assign(values, { [COLLECTION + id]: null, [MERGED + id]: first });
    else firstOfName.set(String(name).toLowerCase(), id);
  }
  return withValues(marks, values);
}

async function ownMarks(library: Library, known: Marks, unreadable: string[]): Promise<Marks> {
  const [collections, feeds] = [await library.collections.list(), await library.feeds.list()];
  const digests = await library.forgotten.name();
  return withValues(known, {
    ...takenBack(known, COLLECTION, FEED),
    ...(digests && { [DIGESTS + digests]: '' }),
    ...Object.fromEntries([
      ...collections.map(({ id, name }) => [COLLECTION + id, name]),
      ...feeds.map(feedMark).map(([key, value]) => [FEED + key, value]),
      ...unreadable.map((name) => [UNREADABLE + name, '']),
    ]),
  });
}

/** The marks of one kind whose value is not what it was, by the rest of their name. */
function changes(before: Marks, after: Marks, start: string): [string, string | null][] {
  return Object.entries(after).flatMap(([name, [, value]]) =>
    name.startsWith(start) && value !== before[name]?.[1]
      ? [[name.slice(start.length), value as string | null]]
      : [],
  );
}

function changedCollections(all: Collection[], changed: [string, string | null][]): Collection[] {
  const kept = all.filter(({ id }) => !changed.some(([other, name]) => other === id && !name));
  for (const [id, name] of changed) {
    const [own, changedAt] = [kept.find((collection) => collection.id === id), Date.now()];
    if (own) Object.assign(own, { name, changedAt });
    else if (name) kept.push({ id, name, slot: freeSlot(kept), createdAt: changedAt, changedAt });
  }
  return kept;
}

async function moveMembers(library: Library, id: string, marks: Marks): Promise<void> {
  const members = (await library.entries.select({ collection: id })).map((page) => page.id);
  for (const some of batches(members)) {
    await library.edit(some, (page) => ({
      collections: currentCollections(page.collections, marks),
    }));
  }
}

/** Brings the lists here and those of the copy together. Stopped half-way, it loses nothing. */
export async function reconcileLists(
  { library, feeds }: Home,
  { arrival, unreadable = [] }: { arrival?: Arrival; unreadable?: string[] } = {},
): Promise<Entry> {
  const known = (await library.sync.rows([LISTS]))[0] ?? newRow(LISTS);
  const own = await ownMarks(library, known.marks, unreadable);
  const marks = withoutTwins(joinMarks(own, arrival?.entry.marks ?? {}));
  const entry = { key: LISTS, forgettings: [], marks };

  for (const change of changes(own, marks, FEED)) await followFeed(library, feeds, change);
  for (const [id, name] of changes(known.marks, marks, COLLECTION)) {
    if (!name) await moveMembers(library, id, marks);
  }
  const changed = changes(own, marks, COLLECTION);
  const row = arrival ? placed(known, arrival, hashOf(entry)) : known;
  await library.sync.putLists(
    { ...row, marks },
    {
      isPending: !row.home || row.hash !== hashOf(entry),
      change: changed.length ? (all) => changedCollections(all, changed) : undefined,
    },
  );
  return entry;
}

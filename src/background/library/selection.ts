import type { Catalog } from '@/library/catalog/catalog';
import type { Entry } from '@/library/catalog/entry';
import { timeOf, toTest, type EntryTest } from '@/library/filter';
import type { Library } from '@/library/library';
import type { BrowseFilter, Selection } from '@/messages/library';

export async function browseTest(library: Library, filter: BrowseFilter): Promise<EntryTest> {
  const { liked, words, ...rest } = filter;
  const passes = toTest(rest);
  const likes = liked ? await library.signals.ofKind('like') : [];
  const likedIds = new Set(likes.map((signal) => signal.pageId));
  const wanted = words?.toLowerCase().split(/\s+/).filter(Boolean) ?? [];
  const hasWords = ({ title, site }: Entry): boolean => {
    const text = `${title} ${site}`.toLowerCase();
    return wanted.every((word) => text.includes(word));
  };
  return (entry) =>
    (!passes || passes(entry)) &&
    (!liked || likedIds.has(entry.id)) &&
    (!wanted.length || hasWords(entry));
}

/** Scrolling asks for the same list again and again. */
const lastListings = new WeakMap<Catalog, { key: string; slots: number[] }>();

/** The pages that pass, newest first. */
export async function listing(library: Library, filter: BrowseFilter): Promise<Entry[]> {
  const test = await browseTest(library, filter);
  const catalog = await library.catalog();
  const key = JSON.stringify([catalog.version, filter]);
  let last = lastListings.get(catalog);
  if (last?.key !== key || filter.liked) {
    const entries = catalog.where(test).sort((a, b) => timeOf(b) - timeOf(a));
    last = { key, slots: entries.map((entry) => entry.slot) };
    lastListings.set(catalog, last);
  }
  return last.slots.map((slot) => catalog.slots[slot]!);
}

export async function selectedIds(library: Library, selection: Selection): Promise<string[]> {
  if ('ids' in selection) return selection.ids;
  return (await listing(library, selection.filter)).map((entry) => entry.id);
}

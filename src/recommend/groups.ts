import type { Catalog } from '@/library/catalog/catalog';
import type { Entry } from '@/library/catalog/entry';
import { followCatalog, type Follower } from '@/text/follow-catalog';
import { nameIdOf } from '@/text/key';

class Grouping<Key> {
  readonly #members = new Map<Key, Set<Entry>>();

  size(key: Key): number {
    return this.#members.get(key)?.size ?? 0;
  }

  members(key: Key, limit: number): Entry[] {
    const found: Entry[] = [];
    for (const entry of this.#members.get(key) ?? []) if (found.push(entry) >= limit) break;
    return found;
  }

  set(key: Key, entry: Entry, isMember: boolean): void {
    const members = this.#members.get(key) ?? new Set();
    if (isMember) this.#members.set(key, members.add(entry));
    else if (members.delete(entry) && !members.size) this.#members.delete(key);
  }
}

/** Two sites may each have a series called "Basics". */
export const seriesKey = (site: string, series: string): string =>
  `${site} ${series.toLowerCase()}`;

/** The pages of each series, tag and short title. */
class Groups implements Follower {
  readonly series = new Grouping<string>();
  readonly tags = new Grouping<string>();
  readonly names = new Grouping<number>();

  add(entry: Entry, key: Uint32Array): void {
    this.#set(entry, key, true);
  }

  remove(entry: Entry, key: Uint32Array): void {
    this.#set(entry, key, false);
  }

  #set(entry: Entry, key: Uint32Array, isMember: boolean): void {
    if (entry.series) this.series.set(seriesKey(entry.site, entry.series), entry, isMember);
    if (nameIdOf(key)) this.names.set(nameIdOf(key), entry, isMember);
    entry.tags?.forEach((tag) => this.tags.set(tag, entry, isMember));
  }
}

export const groupsOf: (catalog: Catalog) => Groups = followCatalog(() => new Groups());

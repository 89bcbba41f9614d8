import { deleteKey, transact } from './database';
import { LibraryError } from './errors';
import type { Announce, Library } from './library';
import { merkleRoot } from './merkle';
import type { Collection } from './records/collection';

const MAX_NAME_LENGTH = 60;
const MAX_SLOT = 255;

function checkedName(name: string, others: Collection[]): string {
  const clean = String(name ?? '')
    .replace(/\s+/g, ' ')
    .trim();
  if (!clean || clean.length > MAX_NAME_LENGTH) {
    throw new LibraryError('INVALID_NAME', `A name has 1 to ${MAX_NAME_LENGTH} characters.`);
  }
  if (others.some((other) => other.name.toLowerCase() === clean.toLowerCase())) {
    throw new LibraryError('INVALID_NAME', `There is already a collection called “${clean}”.`);
  }
  return clean;
}

export function freeSlot(taken: Collection[], preferred?: number): number {
  const slots = Array.from({ length: MAX_SLOT }, (_, i) => i + 1).filter(
    (slot) => !taken.some((collection) => collection.slot === slot),
  );
  const slot = slots.find((free) => free === preferred) ?? slots[0];
  if (slot) return slot;
  throw new LibraryError('INVALID_NAME', `A library holds at most ${MAX_SLOT} collections.`);
}

/** Named sets of pages. A page lists the collections that hold it. */
export class Collections {
  constructor(
    private readonly library: Library,
    private readonly announce: Announce,
  ) {}

  async list(): Promise<Collection[]> {
    const all = await this.library.db.getAll('collections');
    return all.sort((a, b) => a.name.localeCompare(b.name));
  }

  async get(id: string): Promise<Collection> {
    const collection = await this.library.db.get('collections', id);
    if (collection) return collection;
    throw new LibraryError('NOT_FOUND', 'That collection no longer exists.');
  }

  /** `known` carries over what a collection had on another computer; a taken slot is replaced. */
  create(name: string, known: Partial<Collection> = {}): Promise<Collection> {
    const now = Date.now();
    return this.#put((all) => ({
      id: crypto.randomUUID(),
      createdAt: now,
      changedAt: now,
      ...known,
      name: checkedName(name, all),
      slot: freeSlot(all, known.slot),
    }));
  }

  async rename(id: string, name: string): Promise<void> {
    const collection = await this.get(id);
    await this.#put((all) => {
      const others = all.filter((other) => other.id !== id);
      return { ...collection, name: checkedName(name, others), changedAt: Date.now() };
    });
  }

  /** Its pages stay in the library. */
  async delete(id: string): Promise<void> {
    await this.get(id);
    const members = await this.library.entries.select({ collection: id });
    await this.library.edit(
      members.map((entry) => entry.id),
      (page) => ({ collections: page.collections.filter((other) => other !== id) }),
    );
    await this.library.state.update('restoredTastes', (tastes = {}) =>
      Object.fromEntries(Object.entries(tastes).filter(([scope]) => scope !== id)),
    );
    await deleteKey(this.library.db, 'collections', id);
    this.announce({ topic: 'collections' });
  }

  /** Without an id, the root of the whole library. Another salt checks another computer's root. */
  async merkleRoot(id?: string, salt?: string): Promise<string> {
    const entries = await this.library.entries.select({ collection: id });
    const leaves = entries.flatMap((entry) => entry.leaf ?? []);
    return merkleRoot(leaves, salt ?? (await this.library.state.merkleSalt()));
  }

  async #put(make: (all: Collection[]) => Collection): Promise<Collection> {
    const collection = await transact(this.library.db, ['collections'], async (transaction) => {
      const store = transaction.objectStore('collections');
      const made = make(await store.getAll());
      await store.put(made);
      return made;
    });
    this.announce({ topic: 'collections' });
    return collection;
  }
}

import { transact } from '../database';
import type { Transaction } from '../forgetting/digests';
import type { Announce } from '../library';
import type { Collection } from '../records/collection';
import type { SyncFile, SyncPending, SyncRow } from '../records/sync';
import type { Database, StoreName } from '../schema';
import { newPending, putRow, rehomed, settle } from './rows';
import { track } from './tracking';

const STORES: StoreName[] = ['syncRows', 'syncPending', 'syncFiles'];

/** An entry in a file that was just stored. */
export interface Stored {
  pending: SyncPending;
  hash: string;
}

/**
 * Which of the copy's files hold what, and what waits to be sent. Every row either waits, or its
 * home holds all that this computer knows of it.
 */
export class SyncLedger {
  constructor(
    private readonly db: Database,
    private readonly announce: Announce,
  ) {}

  rows(keys: string[]): Promise<(SyncRow | undefined)[]> {
    const { store } = this.db.transaction('syncRows');
    return Promise.all(keys.map((key) => store.get(key)));
  }

  pending(keys: string[]): Promise<(SyncPending | undefined)[]> {
    const { store } = this.db.transaction('syncPending');
    return Promise.all(keys.map((key) => store.get(key)));
  }

  /** Newest first. */
  async pendingKeys(): Promise<string[]> {
    const all = await this.db.getAll('syncPending');
    return all.sort((a, b) => a.order - b.order).map(({ key }) => key);
  }

  countPending(): Promise<number> {
    return this.db.count('syncPending');
  }

  /** How many entries the copy is known to hold. */
  countStored(): Promise<number> {
    return this.db.countFromIndex('syncRows', 'home');
  }

  files(): Promise<SyncFile[]> {
    return this.db.getAll('syncFiles');
  }

  /** For each file that has any, how many of its entries are outdated, or may be forgotten ones. */
  async outdated(kind: 'stale' | 'urgent'): Promise<Map<string, number>> {
    const index = this.db.transaction('syncRows').store.index(kind);
    const counts = new Map<string, number>();
    let cursor = await index.openKeyCursor(null, 'nextunique');
    for (; cursor; cursor = await cursor.continue())
      counts.set(cursor.key, await index.count(cursor.key));
    return counts;
  }

  /** The files that have taken over from this one. Undefined while any entry has no other home. */
  async successorsOf(name: string): Promise<Set<string> | undefined> {
    const rows = await rowsIn(this.db.transaction(STORES, 'readonly'), name);
    const homes = rows.map(({ home }) => home ?? name);
    return homes.includes(name) ? undefined : new Set(homes);
  }

  /** Lets pages wait that were here before any copy was. */
  add(pages: { id: string; time: number }[]): Promise<void> {
    return transact(this.db, [...STORES, 'state', 'pages'], async (transaction) => {
      const store = transaction.objectStore('pages');
      const found = await Promise.all(pages.map(({ id }) => store.getKey(id)));
      await track(transaction, { changed: pages.filter((_, i) => found[i]) });
    });
  }

  /** With `stored`, the file becomes the home of those entries. */
  putFile(file: SyncFile, stored: Stored[] = []): Promise<void> {
    return transact(this.db, STORES, async (transaction) => {
      const note = async ({ pending, hash }: Stored): Promise<void> => {
        const row = await transaction.objectStore('syncRows').get(pending.key);
        await putRow(transaction, rehomed(row!, file.name, hash));
        await settle(transaction, pending);
      };
      await Promise.all([transaction.objectStore('syncFiles').put(file), ...stored.map(note)]);
    });
  }

  /**
   * Lets the entries whose home it is wait for another, and returns how many those are. With
   * `isGone`, the file is no longer known at all.
   */
  vacate(name: string, { isGone = false } = {}): Promise<number> {
    return transact(this.db, STORES, async (transaction) => {
      const rows = await rowsIn(transaction, name);
      const waiting = transaction.objectStore('syncPending');
      const vacate = async (row: SyncRow): Promise<void> => {
        const left = row.home === name ? rehomed(row) : row;
        const stale = left.stale.filter((other) => !isGone || other !== name);
        await putRow(transaction, { ...left, stale });
        if (row.home !== name || (await waiting.getKey(row.key))) return;
        await waiting.put(newPending(row.key, row.id, row.revision?.at));
      };
      await Promise.all(rows.map(vacate));
      if (isGone) await transaction.objectStore('syncFiles').delete(name);
      return rows.filter(({ home }) => home === name).length;
    });
  }

  /** Stores the row of the lists together with the collections that it stands for. */
  async putLists(
    row: SyncRow,
    { isPending, change }: { isPending: boolean; change?: (all: Collection[]) => Collection[] },
  ): Promise<void> {
    await transact(this.db, [...STORES, 'collections'], async (transaction) => {
      const waiting = transaction.objectStore('syncPending');
      await putRow(transaction, row);
      await (isPending ? waiting.put(newPending(row.key)) : waiting.delete(row.key));
      if (!change) return;
      const store = transaction.objectStore('collections');
      const all = change(await store.getAll());
      await store.clear();
      await Promise.all(all.map((collection) => store.put(collection)));
    });
    if (change) this.announce({ topic: 'collections' });
  }
}

async function rowsIn(transaction: Transaction, name: string): Promise<SyncRow[]> {
  const store = transaction.objectStore('syncRows');
  const found = await Promise.all([
    store.index('home').getAll(name),
    store.index('stale').getAll(name),
  ]);
  return found.flat();
}

import { startingWith, transact } from './database';
import type { Announce } from './library';
import type { Signal, SignalKind } from './records/signal';
import type { Database, StoreName, WriteTransaction } from './schema';
import { track } from './sync/tracking';

const STORES: StoreName[] = ['pages', 'signals', 'state', 'syncPending'];

async function storedAmong(transaction: WriteTransaction, ids: string[]): Promise<Set<string>> {
  const pages = transaction.objectStore('pages');
  const found = await Promise.all([...new Set(ids)].map((id) => pages.getKey(id)));
  return new Set(found.filter((id) => id !== undefined));
}

/** What the user did with pages. A signal lives only as long as its page. */
export class Signals {
  constructor(
    private readonly db: Database,
    private readonly announce: Announce,
  ) {}

  /** Removes, then adds, in one transaction. Signals for unknown pages are passed over. */
  async change(change: { add?: Signal[]; remove?: [string, SignalKind][] }): Promise<void> {
    const { add = [], remove = [] } = change;
    await transact(this.db, STORES, async (transaction) => {
      const signals = transaction.objectStore('signals');
      const ids = [...add.map(({ pageId }) => pageId), ...remove.map(([id]) => id)];
      const stored = await storedAmong(transaction, ids);
      await Promise.all(remove.map((key) => signals.delete(key)));
      await Promise.all(add.map((signal) => stored.has(signal.pageId) && signals.put(signal)));
      await track(transaction, { changed: [...stored].map((id) => ({ id })) });
    });
    this.announce({ topic: 'taste' });
  }

  /** Adds to the amount of a page's signal, as for seconds read or visits made. */
  async accumulate(signal: Signal, { isOngoing = false } = {}): Promise<void> {
    // Read and written in one transaction, so that of two additions at once neither is lost.
    await transact(this.db, STORES, async (transaction) => {
      if (!(await transaction.objectStore('pages').getKey(signal.pageId))) return;
      const signals = transaction.objectStore('signals');
      const stored = await signals.get([signal.pageId, signal.kind]);
      await signals.put({ ...signal, amount: signal.amount + (stored?.amount ?? 0) });
      await track(transaction, { changed: [{ id: signal.pageId }] });
    });
    this.announce({ topic: 'taste', isOngoing });
  }

  count(): Promise<number> {
    return this.db.count('signals');
  }

  ofPages(ids: string[]): Promise<Signal[][]> {
    const { store } = this.db.transaction('signals');
    return Promise.all(ids.map((id) => store.getAll(startingWith(id))));
  }

  /** For each page, whether the user liked it or turned it down. */
  async verdicts(ids: string[]): Promise<('like' | 'dislike' | undefined)[]> {
    return (await this.ofPages(ids)).map((signals) =>
      signals.map(({ kind }) => kind).find((kind) => kind === 'like' || kind === 'dislike'),
    );
  }

  /** Oldest first. */
  ofKind(kind: SignalKind): Promise<Signal[]> {
    return this.db.getAllFromIndex('signals', 'kindAt', startingWith(kind));
  }

  /** Newest first. */
  async latest(kind: SignalKind, limit: number): Promise<Signal[]> {
    const index = this.db.transaction('signals').store.index('kindAt');
    // Jumping to the oldest wanted and reading on from there beats a step for each signal.
    const newest = await index.openKeyCursor(startingWith(kind), 'prev');
    const oldest = limit > 1 ? await newest?.advance(limit - 1) : newest;
    const range = oldest ? IDBKeyRange.bound(oldest.key, [kind, []]) : startingWith(kind);
    return (await index.getAll(range)).reverse().slice(0, limit);
  }
}

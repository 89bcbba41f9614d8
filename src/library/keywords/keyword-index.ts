import { transact } from '../database';
import type { Database, WriteTransaction } from '../schema';
import {
  bucketOf,
  BUCKETS,
  invert,
  isPostingOf,
  positionOf,
  REMOVED,
  rowKey,
  rowsOfBucket,
  SEGMENT_PAGES,
  type Segment,
} from './segment';

/** By slot: the page's sorted term hashes, or null when the page is gone. */
export type TermChanges = Map<number, Uint32Array | null>;

function includes(sorted: Uint32Array, hash: number): boolean {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < hash) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === hash;
}

/**
 * Finds pages by any term of their text. A new page's terms are one "fresh" row, which is cheap
 * to write; each 2,048 of those are sealed into a segment, which is cheap to search.
 * Invariant: a page is either fresh or in one segment. The caller lets no two calls overlap.
 */
export class KeywordIndex {
  readonly #segments = new Map<number, Segment>();
  readonly #segmentOfSlot = new Map<number, number>();
  #fresh?: Map<number, Uint32Array>;
  #isTidy = false;

  private constructor(private readonly db: Database) {}

  static async load(db: Database): Promise<KeywordIndex> {
    const index = new KeywordIndex(db);
    for (const segment of await db.getAll('segments')) index.#adopt(segment);
    return index;
  }

  /** For each hash, the slots of the pages that have the term. */
  async find(hashes: number[]): Promise<number[][]> {
    const fresh = await this.#loadFresh();
    const { store } = this.db.transaction('postings');
    const findOne = async (hash: number): Promise<number[]> => {
      const found: number[] = [];
      for (const { segment, postings } of await store.getAll(rowsOfBucket(bucketOf(hash)))) {
        const { slots } = this.#segments.get(segment)!;
        for (let i = 0; i < postings.length; i++) {
          if (!isPostingOf(postings[i]!, hash)) continue;
          const slot = slots[positionOf(postings[i]!)]!;
          if (slot !== REMOVED) found.push(slot);
        }
      }
      fresh.forEach((terms, slot) => includes(terms, hash) && found.push(slot));
      return found;
    };
    return Promise.all(hashes.map(findOne));
  }

  /** Joins a page write. Call the result once that has committed. */
  async write(transaction: WriteTransaction, changes: TermChanges): Promise<() => void> {
    const edited = new Map<number, Segment>();
    for (const slot of changes.keys()) {
      const stored = this.#segments.get(this.#segmentOfSlot.get(slot) ?? NaN);
      if (!stored) continue;
      const copy = edited.get(stored.number) ?? { ...structuredClone(stored), needsScrub: true };
      copy.slots[copy.slots.indexOf(slot)] = REMOVED;
      edited.set(copy.number, copy);
    }
    const fresh = transaction.objectStore('freshTerms');
    await Promise.all([
      ...[...edited.values()].map((segment) => transaction.objectStore('segments').put(segment)),
      ...[...changes].map(([slot, hashes]) =>
        hashes ? fresh.put({ slot, hashes }) : fresh.delete(slot),
      ),
    ]);
    return () => {
      this.#isTidy &&= !changes.size;
      edited.forEach((segment) => this.#segments.set(segment.number, segment));
      for (const [slot, hashes] of changes) {
        this.#segmentOfSlot.delete(slot);
        if (hashes) this.#fresh?.set(slot, hashes);
        else this.#fresh?.delete(slot);
      }
    };
  }

  /** Seals or scrubs one segment. Returns whether there was one. */
  async step(): Promise<boolean> {
    if (this.#isTidy) return false;
    const stale = [...this.#segments.values()].find((segment) => segment.needsScrub);
    if (stale) await this.#scrub(stale);
    else if ((await this.db.count('freshTerms')) >= SEGMENT_PAGES) await this.#seal();
    else this.#isTidy = true;
    return !this.#isTidy;
  }

  async #seal(): Promise<void> {
    const pages = await this.db.getAll('freshTerms', null, SEGMENT_PAGES);
    const number = Math.max(-1, ...this.#segments.keys()) + 1;
    const slots = Int32Array.from(pages, (page) => page.slot);
    const segment = { number, slots, needsScrub: false };
    const buckets = invert(pages.map((page) => page.hashes));
    await transact(this.db, ['freshTerms', 'segments', 'postings'], (transaction) =>
      Promise.all([
        transaction.objectStore('freshTerms').delete(IDBKeyRange.upperBound(slots.at(-1))),
        transaction.objectStore('segments').put(segment),
        ...buckets.map((postings, bucket) =>
          transaction
            .objectStore('postings')
            .put({ segment: number, postings }, rowKey(bucket, number)),
        ),
      ]),
    );
    this.#adopt(segment);
    for (const slot of slots) this.#fresh?.delete(slot);
  }

  async #scrub(stale: Segment): Promise<void> {
    const { number, slots } = stale;
    const segment = { ...stale, needsScrub: false };
    const isEmpty = slots.every((slot) => slot === REMOVED);
    await transact(this.db, ['segments', 'postings'], async (transaction) => {
      const store = transaction.objectStore('postings');
      const scrubRow = async (key: number): Promise<unknown> => {
        const row = await store.get(key);
        if (!row) return;
        const postings = row.postings.filter((posting) => slots[positionOf(posting)] !== REMOVED);
        if (!postings.length) return store.delete(key);
        if (postings.length < row.postings.length) return store.put({ ...row, postings }, key);
      };
      await Promise.all(Array.from({ length: BUCKETS }, (_, i) => scrubRow(rowKey(i, number))));
      const segments = transaction.objectStore('segments');
      await (isEmpty ? segments.delete(number) : segments.put(segment));
    });
    if (isEmpty) this.#segments.delete(number);
    else this.#segments.set(number, segment);
  }

  #adopt(segment: Segment): void {
    this.#segments.set(segment.number, segment);
    for (const slot of segment.slots) {
      if (slot !== REMOVED) this.#segmentOfSlot.set(slot, segment.number);
    }
  }

  async #loadFresh(): Promise<Map<number, Uint32Array>> {
    this.#fresh ??= new Map((await this.db.getAll('freshTerms')).map((r) => [r.slot, r.hashes]));
    return this.#fresh;
  }
}

import { Addresses } from './addresses';
import { Answers } from './answers';
import { Collections } from './collections';
import { writeCompanions, type Upsert } from './companions';
import { openDatabase } from './database';
import { DraftQueue } from './draft-queue';
import { FeedStore } from './feed-store';
import { eraseStores } from './forgetting/erase';
import { Forgotten } from './forgetting/digests';
import { planExpiry, planForgetting, type Removed } from './forgetting/remove';
import { ImportStore } from './import-store';
import { Indexes } from './indexes/indexes';
import { PageWrite } from './page-write';
import { Pictures } from './pictures';
import { answerQuery, type Query } from './query';
import { Entries } from './reading/entries';
import type { Hit } from './reading/nearest';
import { View } from './reading/view';
import type { Origin, Page, PageRecord } from './records/page';
import { ReviewStore } from './review-store';
import { unpack } from './rows';
import type { Database } from './schema';
import { Signals } from './signals';
import { StateStore } from './state-store';
import { planExchange, type Exchange } from './sync/exchange';
import { SyncLedger } from './sync/ledger';
import { Turns } from '@/common/turns';
import { Upkeep } from './upkeep';
import { checkIds, checkPage, checkRecords } from './validate';
import type { LoadWasm } from './vectors/graph';
import { outsideCells } from './vectors/keep-cells';

export interface Change {
  topic: 'pages' | 'taste' | 'collections' | 'state' | 'settings' | 'pictures' | 'loaded';
  /** The pages that were deleted, or `all` when everything was erased. */
  forgotten?: string[] | 'all';
  /** The pages that were removed without being forgotten. */
  expired?: string[];
  /** More of it is to come, as while a page is being read, so open views need not follow yet. */
  isOngoing?: boolean;
}

export type Expiry = Required<Pick<Page, 'id' | 'expiresAt'>>;

export type Announce = (change: Change) => void;

type Plan = (write: PageWrite, indexes: Indexes) => Promise<Removed | void>;

/** The pages and their indexes. Only one instance may write to a database: the background's. */
export class Library {
  readonly entries = new Entries(() => this.#ready());
  readonly signals: Signals;
  readonly collections: Collections;
  readonly state: StateStore;
  readonly answers: Answers;
  readonly queue: DraftQueue;
  readonly feeds: FeedStore;
  readonly imports: ImportStore;
  readonly forgotten: Forgotten;
  readonly addresses: Addresses;
  readonly review: ReviewStore;
  readonly pictures: Pictures;
  readonly sync: SyncLedger;
  readonly #listeners = new Set<Announce>();
  readonly #turns = new Turns();
  #indexes?: Indexes;
  #upkeep?: Upkeep;

  private constructor(
    readonly db: Database,
    private readonly loadWasm: LoadWasm,
  ) {
    const announce: Announce = (change) => this.#announce(change);
    this.signals = new Signals(db, announce);
    this.state = new StateStore(db, announce);
    this.collections = new Collections(this, announce);
    this.answers = new Answers(db);
    this.queue = new DraftQueue(db);
    this.feeds = new FeedStore(db);
    this.imports = new ImportStore(db, this.queue);
    this.forgotten = new Forgotten(db);
    this.addresses = new Addresses(db);
    this.review = new ReviewStore(db);
    this.pictures = new Pictures(db, announce);
    this.sync = new SyncLedger(db, announce);
  }

  /** Reads nothing. The first question loads the indexes' small part in memory. */
  static async open(options: { name?: string; loadWasm: LoadWasm }): Promise<Library> {
    return new Library(await openDatabase(options.name), options.loadWasm);
  }

  onChange(listener: Announce): void {
    this.#listeners.add(listener);
  }

  /** Adds or replaces all of the records, or throws and writes none. */
  async upsert(records: PageRecord[]): Promise<void> {
    await this.merge([], () => ({ records }));
  }

  /** Upserts what `combine` makes of the stored records, with no other write in between. */
  async merge(
    ids: string[],
    combine: (stored: (PageRecord | undefined)[]) => Upsert | Promise<Upsert>,
  ): Promise<void> {
    await this.#write(async (write) => {
      const upsert = await combine(await this.fetch(ids));
      checkRecords(upsert.records);
      for (const record of upsert.records) write.putRecord(record);
      write.also((transaction) => writeCompanions(transaction, upsert));
    });
  }

  /** Changes what is known about pages, but not their words. Unknown ids are passed over. */
  async edit(ids: string[], change: (page: Page) => Partial<Omit<Page, 'id'>>): Promise<void> {
    checkIds(ids);
    await this.#write(async (write) => {
      const { store } = this.db.transaction('pages');
      for (const row of await Promise.all([...new Set(ids)].map((id) => store.get(id)))) {
        if (!row) continue;
        const page = { ...row.page, ...change(row.page), id: row.page.id };
        checkPage(page);
        write.putRow({ ...row, page });
      }
    });
  }

  /**
   * Forgets the pages: removes them with their signals, queued work, cached results and the cards
   * that only they showed, and keeps a digest of each id. Returns how many of them were stored.
   */
  async delete(ids: string[]): Promise<number> {
    checkIds(ids);
    const { forgotten = [] } = await this.#write((...turn) => planForgetting(...turn, ids));
    return forgotten.length;
  }

  /**
   * Removes pages whose time is up, with their signals and the cached results that name them. They
   * may come again. A page for which a draft waits is passed over. Returns how many were removed.
   */
  async expire(ids: string[]): Promise<number> {
    checkIds(ids);
    const { expired = [] } = await this.#write(async (...turn) =>
      planExpiry(...turn, await this.queue.idle([...new Set(ids)])),
    );
    return expired.length;
  }

  /** Stores what `plan` takes over from the copy, with no other write of pages in between. */
  async exchange(plan: () => Promise<Exchange>): Promise<void> {
    let exchange!: Exchange;
    const removed = await this.#commit(async (...turn) =>
      planExchange(...turn, (exchange = await plan())),
    );
    if (!exchange.records.length && !exchange.forget.length) return;
    this.#announce({ topic: 'pages', ...removed });
    this.#announce({ topic: 'taste' });
  }

  /** Empties every store, and keeps the settings. */
  async eraseAll(): Promise<void> {
    await this.#turns.take(async () => {
      await eraseStores(this.db);
      this.#indexes = this.#upkeep = undefined;
    });
    this.#announce({ topic: 'pages', forgotten: 'all' });
  }

  /** In the order asked, with undefined for an unknown id. */
  async fetch(ids: string[]): Promise<(PageRecord | undefined)[]> {
    checkIds(ids);
    const transaction = this.db.transaction(['pages', 'texts']);
    const read = async (id: string): Promise<PageRecord | undefined> => {
      const row = await transaction.objectStore('pages').get(id);
      return row && unpack(row, await transaction.objectStore('texts').get(id));
    };
    return Promise.all(ids.map(read));
  }

  /** Like `fetch`, without the cost of the text. */
  async pages(ids: string[]): Promise<(Page | undefined)[]> {
    checkIds(ids);
    const { store } = this.db.transaction('pages');
    return Promise.all(ids.map(async (id) => (await store.get(id))?.page));
  }

  async isEmpty(): Promise<boolean> {
    return !(await this.db.getAllKeys('pages', null, 1)).length;
  }

  /** How many unread candidates came in that way, and the `limit` of them that expire first. */
  candidates(origin: Origin, limit: number): Promise<{ count: number; first: Expiry[] }> {
    return this.entries.expiring(origin, limit);
  }

  /** The nearest pages, best first. */
  query(query: Query): Promise<Hit[]> {
    return answerQuery(query, () => this.view());
  }

  /** For one request's questions about vectors and words. */
  async view(): Promise<View> {
    return new View(await this.#ready());
  }

  get isLoaded(): boolean {
    return !!this.#indexes;
  }

  /** Pages that are found the slow way until upkeep has reached them. */
  get unindexed(): number {
    return this.#indexes
      ? (this.#indexes.backlog?.entries.length ?? outsideCells(this.#indexes))
      : 0;
  }

  /** Whether upkeep has yet to take the hashes of removed pages' words out of the indexes. */
  get isPurging(): boolean {
    const state = this.#indexes?.state;
    return !!(state?.mustPurge || state?.sweep?.purged);
  }

  /** One short step of keeping the indexes fast. Returns whether there was one to take. */
  upkeep(): Promise<boolean> {
    return this.#turns.take(async () => (this.#upkeep ??= new Upkeep(await this.#load())).step());
  }

  async #write(plan: Plan): Promise<Removed> {
    const removed = await this.#commit(plan);
    this.#announce({ topic: 'pages', ...removed });
    return removed;
  }

  #commit(plan: Plan): Promise<Removed> {
    return this.#turns.take(async () => {
      const indexes = await this.#load();
      const write = new PageWrite(indexes);
      const removed = await plan(write, indexes);
      await write.commit();
      return removed ?? {};
    });
  }

  async #ready(): Promise<Indexes> {
    return this.#indexes ?? this.#turns.take(() => this.#load());
  }

  /** Only within a turn. */
  async #load(): Promise<Indexes> {
    if (!this.#indexes) {
      this.#indexes = await Indexes.load(this.db, this.loadWasm);
      this.#announce({ topic: 'loaded' });
    }
    return this.#indexes;
  }

  #announce(change: Change): void {
    for (const listener of this.#listeners) listener(change);
  }
}

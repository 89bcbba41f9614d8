import { pageTerms } from '@/text/page-terms';
import { extendHash } from '@/text/terms';
import { startingWith, transact } from './database';
import { toSummary, vectorOf, type Entry } from './entry';
import { isOwn, timeOf } from './filter';
import { IndexChange } from './indexes/index-change';
import type { Indexes } from './indexes/indexes';
import { dropPictures } from './pictures';
import { entriesOf } from './reading/entries';
import type { Page, PageRecord } from './records/page';
import { pack, unpack, type PageRow } from './rows';
import { fold, FOLD_BEFORE_WRITE_AT } from './runs/fold';
import type { WriteTransaction } from './schema';
import { track, type Changes } from './sync/tracking';

/** Further writes that stand or fall with a page write. Wait only for the transaction in it. */
type Alongside = (transaction: WriteTransaction) => Promise<unknown>;

type Step =
  | { action: 'put'; row: PageRow; text?: string }
  | { action: 'delete'; mustPurge: boolean }
  | { action: 'reindex' };

const areEqual = <Item>(a: ArrayLike<Item> = [], b: ArrayLike<Item> = []): boolean =>
  a.length === b.length && Array.prototype.every.call(a, (value, i) => value === b[i]);

/**
 * Collects changes to pages, then stores them and all that derives from them in one transaction.
 * Only within a turn.
 */
export class PageWrite {
  /** The free disk that it needs, if not that of an ordinary write. */
  room?: number;
  /** The ids that it forgets on every computer, of stored pages or not. */
  forgotten?: string[];
  /** Its changes come from the copy, and need not go there. */
  isFromCopy = false;
  readonly #pages = new Map<string, Step>();
  readonly #alongside: Alongside[] = [];
  readonly #collections = new Set<string>();

  constructor(private readonly indexes: Indexes) {}

  putRecord(record: PageRecord): void {
    const [row, text] = pack(record);
    this.putRow(row, record.text);
    this.also((transaction) => transaction.objectStore('texts').put(text, row.page.id));
  }

  /** Without `text`, for a page whose words are unchanged. */
  putRow(row: PageRow, text?: string): void {
    this.#pages.set(row.page.id, { action: 'put', row, text });
    this.also((transaction) => transaction.objectStore('pages').put(row));
  }

  /** With `mustPurge`, the hashes of its words leave the indexes in the following seconds. */
  delete(id: string, mustPurge = true): void {
    this.#pages.set(id, { action: 'delete', mustPurge });
    this.also((transaction) =>
      Promise.all([
        transaction.objectStore('pages').delete(id),
        transaction.objectStore('texts').delete(id),
        transaction.objectStore('signals').delete(startingWith(id)),
        dropPictures(transaction, id),
      ]),
    );
  }

  /** Derives the page's entry from its record again. The record is not written. */
  reindex(id: string): void {
    this.#pages.set(id, { action: 'reindex' });
  }

  also(step: Alongside): void {
    this.#alongside.push(step);
  }

  async commit(): Promise<void> {
    const { indexes } = this;
    if (!this.room && indexes.journalled >= FOLD_BEFORE_WRITE_AT) await fold(indexes);
    const change = new IndexChange(indexes);
    const entries = await entriesOf(indexes, [...this.#pages.keys()]);
    await Promise.all(
      [...this.#pages].map(([id, step], i) => this.#plan(change, id, step, entries[i])),
    );
    // Each is async, so that one that throws at once leaves no other's rejection unheard.
    const write = (transaction: WriteTransaction): Promise<unknown> =>
      Promise.all([
        track(transaction, this.isFromCopy ? {} : this.#changes()),
        change.write(transaction),
        ...this.#alongside.map(async (step) => step(transaction)),
        ...[...this.#collections].map((id) => markChanged(transaction, id)),
      ]);
    await transact(indexes.db, [...indexes.db.objectStoreNames], write, this.room);
    change.adopt();
  }

  #changes(): Changes {
    const steps = [...this.#pages];
    const pages = steps.flatMap(([, step]) => (step.action === 'put' ? step.row.page : []));
    const own = pages.filter(isOwn);
    return {
      changed: own.map((page) => ({ id: page.id, time: timeOf(page) })),
      removed: steps.flatMap(([id, { action }]) => (action === 'delete' ? id : [])),
      forgotten: this.forgotten,
    };
  }

  /** Keeps the page's aliases and its collections' times in step with it. */
  #follow(id: string, page?: Page, before?: Entry): void {
    const { aliases, collections = [] } = page ?? {};
    for (const one of [...(before?.collections ?? []), ...collections]) this.#collections.add(one);
    if (aliases?.length) this.also((tx) => tx.objectStore('aliases').put({ id, aliases }));
    else if (before) this.also((tx) => tx.objectStore('aliases').delete(id));
  }

  async #plan(change: IndexChange, id: string, step: Step, before?: Entry): Promise<void> {
    const { db, backlog } = this.indexes;
    if (step.action !== 'reindex') {
      this.#follow(id, step.action === 'put' ? step.row.page : undefined, before);
    }
    if (step.action === 'delete') return before && change.remove(before, step.mustPurge);
    const row = step.action === 'put' ? step.row : await db.get('pages', id);
    if (!row) return before && change.remove(before, true);

    const summary = toSummary(0, row);
    const isListedAlike =
      before &&
      !backlog?.at(before.slot) &&
      before.site === summary.site &&
      (before.readAt === undefined) === (summary.readAt === undefined);
    const given = step.action === 'put' ? step.text : undefined;
    const isNamedAlike = before?.title === summary.title && areEqual(before.tags, summary.tags);
    if (isListedAlike && given === undefined && isNamedAlike) return change.update(summary, before);
    const { key, all, spellings } = pageTerms(
      row.page,
      given ?? unpack(row, await db.get('texts', id)).text,
    );
    const words = all.sort();
    const ranked = { key, vector: vectorOf(row), wordsHash: words.reduce(extendHash, 0) };
    const isSame =
      isListedAlike &&
      before.wordsHash === ranked.wordsHash &&
      areEqual(before.key, key) &&
      areEqual(before.vector, ranked.vector);
    if (isSame) return change.update(summary, before);
    if (before) change.remove(before, false);
    change.add(summary, ranked, { words, spellings: spellings.join(' ') });
  }
}

async function markChanged(transaction: WriteTransaction, id: string): Promise<void> {
  const store = transaction.objectStore('collections');
  const collection = await store.get(id);
  if (collection) await store.put({ ...collection, changedAt: Date.now() });
}

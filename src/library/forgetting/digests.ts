import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { IDBPTransaction } from 'idb';
import type { ForgottenPage } from '../records/forgotten';
import type { Database, Schema, StoreName, WriteTransaction } from '../schema';
import { syncKeyOf } from '../sync/rows';
import { isTracking } from '../sync/tracking';

export type Transaction = IDBPTransaction<Schema, StoreName[], 'readonly'> | WriteTransaction;

const BYTES = 16;

function digestOf(salt: string, id: string): string {
  return bytesToHex(sha256(utf8ToBytes(salt + id)).subarray(0, BYTES));
}

/** Undefined until a first page is forgotten. */
async function saltIn(transaction: Transaction): Promise<string | undefined> {
  return (await transaction.objectStore('state').get('forgettingSalt')) as string | undefined;
}

/** The ids and other addresses of what is being forgotten. */
export interface ForgottenIds {
  pages: string[];
  cards: string[];
}

export async function addDigests(
  transaction: WriteTransaction,
  { pages, cards }: ForgottenIds,
): Promise<void> {
  const stored = await saltIn(transaction);
  const salt = stored ?? bytesToHex(randomBytes(BYTES));
  if (!stored) await transaction.objectStore('state').put(salt, 'forgettingSalt');
  const [store, at] = [transaction.objectStore('forgotten'), Date.now()];
  await Promise.all([
    ...cards.map((id) => store.put({ digest: digestOf(salt, id), at, wasCard: true })),
    ...pages.map((id) => store.put({ digest: digestOf(salt, id), at })),
  ]);
}

/** Gives the digests that an id may be known by: this computer's, and the copy's. */
async function digestsIn(transaction: Transaction): Promise<(id: string) => string[]> {
  const [salt, isShared] = await Promise.all([saltIn(transaction), isTracking(transaction)]);
  return (id) => [salt ? digestOf(salt, id) : [], isShared ? syncKeyOf(id) : []].flat();
}

export async function removeDigests(transaction: WriteTransaction, ids: string[]): Promise<void> {
  const store = transaction.objectStore('forgotten');
  if (!(await store.getAllKeys(null, 1)).length) return;
  await Promise.all(
    ids.flatMap(await digestsIn(transaction)).map((digest) => store.delete(digest)),
  );
}

async function rowsOf(transaction: Transaction, ids: string[]): Promise<ForgottenPage[][]> {
  const store = transaction.objectStore('forgotten');
  if (!(await store.getAllKeys(null, 1)).length) return ids.map(() => []);
  const digestsOf = await digestsIn(transaction);
  const read = async (id: string): Promise<ForgottenPage[]> =>
    (await Promise.all(digestsOf(id).map((digest) => store.get(digest)))).filter((row) => !!row);
  return Promise.all(ids.map(read));
}

export async function timesForgotten(
  transaction: Transaction,
  ids: string[],
): Promise<(number | undefined)[]> {
  return (await rowsOf(transaction, ids)).map((rows) =>
    rows.length ? Math.max(...rows.map(({ at }) => at)) : undefined,
  );
}

/** Reads all digests at once, which suits an import's many ids better than a read for each. */
export async function forgottenTest(
  transaction: Transaction,
  since = -Infinity,
): Promise<(id: string) => boolean> {
  const digestsOf = await digestsIn(transaction);
  const rows = await transaction.objectStore('forgotten').getAll();
  const digests = new Set(rows.filter(({ at }) => at >= since).map(({ digest }) => digest));
  return (id) => digests.size > 0 && digestsOf(id).some((digest) => digests.has(digest));
}

/** Recognises a forgotten page by its id, and can list none. Storing the page again ends that. */
export class Forgotten {
  constructor(private readonly db: Database) {}

  /** When each page was forgotten, with undefined for one that was not. */
  times(ids: string[]): Promise<(number | undefined)[]> {
    return timesForgotten(this.#read(), ids);
  }

  /** Whether each was forgotten as more than a passing card, which holds on every computer. */
  async asPages(ids: string[]): Promise<boolean[]> {
    return (await rowsOf(this.#read(), ids)).map((rows) => rows.some(({ wasCard }) => !wasCard));
  }

  /** Stands for this computer's digests, and tells nothing of them. Undefined while it has none. */
  async name(): Promise<string | undefined> {
    const salt = await saltIn(this.#read());
    return salt && digestOf(salt, '').slice(0, BYTES);
  }

  /** A test for many ids, by what is forgotten at this moment. */
  test(): Promise<(id: string) => boolean> {
    return forgottenTest(this.#read());
  }

  /**
   * How many of these pages, each with the ids that it may have had, were forgotten. They are not
   * even listed while nothing is.
   */
  async countAmong(pages: () => string[][]): Promise<number> {
    if (!(await this.db.getAllKeys('forgotten', null, 1)).length) return 0;
    const isForgotten = await this.test();
    return new Set(pages().flatMap((ids) => ids.find(isForgotten) ?? [])).size;
  }

  #read(): Transaction {
    return this.db.transaction<StoreName[]>(['state', 'forgotten']);
  }
}

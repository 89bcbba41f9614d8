import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { IDBPTransaction } from 'idb';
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

export async function addDigests(transaction: WriteTransaction, ids: string[]): Promise<void> {
  const stored = await saltIn(transaction);
  const salt = stored ?? bytesToHex(randomBytes(BYTES));
  if (!stored) await transaction.objectStore('state').put(salt, 'forgettingSalt');
  const [store, at] = [transaction.objectStore('forgotten'), Date.now()];
  await Promise.all(ids.map((id) => store.put({ digest: digestOf(salt, id), at })));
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

export async function timesForgotten(
  transaction: Transaction,
  ids: string[],
): Promise<(number | undefined)[]> {
  const store = transaction.objectStore('forgotten');
  if (!(await store.getAllKeys(null, 1)).length) return ids.map(() => undefined);
  const digestsOf = await digestsIn(transaction);
  const timeOf = async (id: string): Promise<number | undefined> => {
    const rows = await Promise.all(digestsOf(id).map((digest) => store.get(digest)));
    return rows.flatMap((row) => row?.at ?? []).sort((a, b) => b - a)[0];
  };
  return Promise.all(ids.map(timeOf));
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

import type { IDBPTransaction } from 'idb';
import { SOURCE_STORES } from './records/sources';
import type { Database, Schema, StoreName } from './schema';
import { addAddresses } from './upgrade/addresses';
import { addForgetting } from './upgrade/forgetting';
import { addIndexes } from './upgrade/indexes';
import { addPictures } from './upgrade/pictures';
import { addSync } from './upgrade/sync';

export type Migration = (
  db: Database,
  transaction: IDBPTransaction<Schema, StoreName[], 'versionchange'>,
) => void | Promise<void>;

/** Step N leads to version N + 1. A released step never changes: add one. */
export const MIGRATIONS: Migration[] = [
  (db: Database): void => {
    db.createObjectStore('pages', { keyPath: 'page.id' });
    db.createObjectStore('texts');
    const signals = db.createObjectStore('signals', { keyPath: ['pageId', 'kind'] });
    signals.createIndex('kindAt', ['kind', 'at']);
    db.createObjectStore('collections', { keyPath: 'id' });
    db.createObjectStore('state');
    const queue = db.createObjectStore('queue', { keyPath: ['draft.id', 'draft.origin'] });
    queue.createIndex('rank', 'rank');
    queue.createIndex('batch', 'batch');
    db.createObjectStore('catalog', { keyPath: 'number' });
    db.createObjectStore('freshTerms', { keyPath: 'slot' });
    db.createObjectStore('segments', { keyPath: 'number' });
    db.createObjectStore('postings');
    db.createObjectStore('snapshots' as StoreName);
    db.createObjectStore('answers', { keyPath: 'key' }).createIndex('at', 'at');
    for (const [name, options] of Object.entries(SOURCE_STORES)) {
      db.createObjectStore(name as StoreName, options as IDBObjectStoreParameters);
    }
  },
  async (...upgrade: Parameters<Migration>): Promise<void> => {
    addIndexes(upgrade[0]);
    await addForgetting(...upgrade);
    await addAddresses(...upgrade);
  },
  (db: Database): void => {
    addPictures(db);
    addSync(db);
  },
];

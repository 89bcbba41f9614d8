import { inflateSync, strFromU8 } from 'fflate';
import type { PageFilter } from '@/library/filter';
import type { Page } from '@/library/records/page';
import type { Driver } from '../../scripts/browser/driver';

/** Newest first. */
export async function storedPages(akin: Driver, filter: PageFilter = {}): Promise<Page[]> {
  const { rows } = await akin.send('browse', { filter, offset: 0, limit: 200 });
  return rows.map((row) => row.page);
}

const DUMP = `(async () => {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const [{ name }] = await indexedDB.databases();
  const db = await done(indexedDB.open(name));
  const all = (store) => done(db.transaction(store).objectStore(store).getAll());
  const stores = { session: JSON.stringify(await chrome.storage.session.get(null)) };
  const withoutBytes = (key, value) => (ArrayBuffer.isView(value) ? undefined : value);
  for (const store of db.objectStoreNames) stores[store] = JSON.stringify(await all(store), withoutBytes);
  const texts = (await all('texts')).map((bytes) => [...bytes]);
  db.close();
  return { stores, texts };
})()`;

/** All the text that the running extension has stored, or the rows of one store as JSON. */
export async function storedText(akin: Driver, store?: string): Promise<string> {
  const page = await akin.ownPage();
  const { stores, texts } = await page.evaluate<{
    stores: Record<string, string>;
    texts: number[][];
  }>(DUMP);
  if (store) return stores[store]!;
  const inflated = texts.map((bytes) => strFromU8(inflateSync(Uint8Array.from(bytes))));
  return [...Object.values(stores), ...inflated].join('\n');
}

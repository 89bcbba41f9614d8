import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { openDB } from 'idb';

const pack = (_key, value) =>
  ArrayBuffer.isView(value) ? { typed: value.constructor.name, values: Array.from(value) } : value;
const unpack = (_key, value) => (value?.typed ? globalThis[value.typed].from(value.values) : value);

/** Writes a database, schema and all, as a fixture. Run it once for each released version. */
export async function dumpDatabase(db, file: string): Promise<void> {
  const stores = [];
  for (const name of db.objectStoreNames) {
    const { store } = db.transaction(name);
    const indexes = [...store.indexNames].map((index) => [index, store.index(index).keyPath]);
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
    stores.push({ name, keyPath: store.keyPath, indexes, keys, values });
  }
  writeFileSync(file, gzipSync(JSON.stringify({ version: db.version, stores }, pack)));
}

/** Lays a dump out as its own release did, without any of today's code. */
export async function restoreDatabase(file: string, name: string): Promise<void> {
  const { version, stores } = JSON.parse(gunzipSync(readFileSync(file)).toString(), unpack);
  const db = await openDB(name, version, {
    upgrade(upgrading) {
      for (const { name: storeName, keyPath, indexes, keys, values } of stores) {
        const store = upgrading.createObjectStore(storeName, { keyPath });
        for (const [index, indexPath] of indexes) store.createIndex(index, indexPath);
        values.forEach((value, i) => store.put(value, keyPath ? undefined : keys[i]));
      }
    },
  });
  db.close();
}

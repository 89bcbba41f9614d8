import type { Database } from '../schema';

export function addSync(db: Database): void {
  const rows = db.createObjectStore('syncRows', { keyPath: 'key' });
  rows.createIndex('home', 'home');
  for (const name of ['stale', 'urgent'] as const)
    rows.createIndex(name, name, { multiEntry: true });
  db.createObjectStore('syncPending', { keyPath: 'key' });
  db.createObjectStore('syncFiles', { keyPath: 'name' });
}

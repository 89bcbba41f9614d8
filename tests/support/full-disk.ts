import { vi } from 'vitest';

/** Makes writes to one store fail as they do on a full disk. Returns the function that ends it. */
export function fillDisk(storeName: string): () => void {
  const { put } = IDBObjectStore.prototype;
  const spy = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...args) {
    if (this.name === storeName) throw new DOMException('No space.', 'QuotaExceededError');
    return put.apply(this, args);
  });
  return () => spy.mockRestore();
}

import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { SyncPending, SyncRow } from '../records/sync';
import type { WriteTransaction } from '../schema';

/** The same on every computer. It stands for a page once its id may no longer be kept. */
export function syncKeyOf(id: string): string {
  return bytesToHex(sha256(utf8ToBytes(`akin page ${id}`)).subarray(0, 16));
}

export const newRow = (key: string): SyncRow => ({ key, forgettings: [], marks: {}, stale: [] });

export function newPending(key: string, id?: string, time: number = Date.now()): SyncPending {
  return { key, id, order: -time, stamp: Math.random() };
}

/** The row after one more forgetting. Only the files that hold it stay known. */
export function forgottenRow({ key, forgettings, home, hash, stale }: SyncRow): SyncRow {
  const all = [...forgettings, bytesToHex(randomBytes(8))].sort();
  return { key, forgettings: all, marks: {}, home, hash, stale };
}

/** The row with another home, or with none. */
export function rehomed(row: SyncRow, home?: string, hash?: string): SyncRow {
  const others = [...new Set([...row.stale, row.home ?? []].flat())];
  return { ...row, home, hash, stale: others.filter((name) => name !== home) };
}

export async function putRow(transaction: WriteTransaction, row: SyncRow): Promise<unknown> {
  const urgent = row.forgettings.length ? row.stale : undefined;
  return transaction.objectStore('syncRows').put({ ...row, urgent });
}

/** Ends an entry's wait, unless it has changed again. */
export async function settle(transaction: WriteTransaction, pending: SyncPending): Promise<void> {
  const store = transaction.objectStore('syncPending');
  if ((await store.get(pending.key))?.stamp === pending.stamp) await store.delete(pending.key);
}

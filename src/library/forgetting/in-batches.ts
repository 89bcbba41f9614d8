import { batches } from '@/common/batches';
import type { Library } from '../library';
import { forgottenIds } from './remove';

/** Forgets any number of pages, and returns how many of them were stored. */
export async function forgetInBatches(library: Library, ids: string[]): Promise<number> {
  // Cards go first. One that had gone with its source would no longer be known as a mere card.
  const cards = new Set(batches(ids).length > 1 ? (await forgottenIds(library.db, ids)).cards : []);
  const ordered = ids.toSorted((a, b) => Number(cards.has(b)) - Number(cards.has(a)));
  let forgotten = 0;
  for (const batch of batches(ordered)) forgotten += await library.delete(batch);
  return forgotten;
}

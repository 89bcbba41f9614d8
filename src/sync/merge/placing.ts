import type { SyncRow } from '@/library/records/sync';
import { rehomed } from '@/library/sync/rows';
import { hashOf, type Entry } from '../format/entry';

/** An entry as a file has it. */
export interface Arrival {
  entry: Entry;
  file: string;
  /** Whether its file comes after another, in an order on which all computers agree. */
  follows(other: string): boolean;
}

/**
 * The row once it is known that the file holds this entry too. Of two files with the same entry the
 * later is the home on every computer, so no two of them can each remove the other's.
 */
export function placed(row: SyncRow, arrival: Arrival, joinedHash: string): SyncRow {
  const { file, entry, follows } = arrival;
  const hash = hashOf(entry);
  if (row.home === file) return row;
  const withStale = { ...row, stale: [...new Set([...row.stale, file])] };
  if (row.home && hash === row.hash)
    return follows(row.home) ? rehomed(row, file, hash) : withStale;
  if (hash === joinedHash) return rehomed(row, file, hash);
  return row.home && row.hash === joinedHash ? withStale : rehomed(withStale);
}

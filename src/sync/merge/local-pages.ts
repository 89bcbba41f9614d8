import { lazy } from '@/common/lazy';
import { isOwn } from '@/library/filter';
import type { Library } from '@/library/library';
import type { PageRecord } from '@/library/records/page';
import type { Signal } from '@/library/records/signal';
import type { SyncPending, SyncRow } from '@/library/records/sync';
import { newRow, syncKeyOf } from '@/library/sync/rows';
import type { Entry } from '../format/entry';
import type { Arrival } from './placing';

export interface Wanted {
  key: string;
  arrival?: Arrival;
}

/** All that this computer has of one page. */
export interface Local {
  row: SyncRow;
  pending?: SyncPending;
  id?: string;
  /** A passing card counts as nothing: it stays on its computer. */
  record?: PageRecord;
  signals: Signal[];
  wasForgotten: boolean;
}

export const idIn = (entry?: Entry): string | undefined => entry?.page?.content.facts.id;

/** The ids of cards and drafts by key. They have no row, but a forgetting must reach them. */
async function passingIds(library: Library): Promise<Map<string, string>> {
  const all = await Promise.all([
    library.entries.select({ origin: 'link', status: 'unread' }),
    library.entries.select({ origin: 'feed', status: 'unread' }),
    library.queue.drafts(),
    library.imports.unqueued(),
  ]);
  return new Map(all.flat().map(({ id }) => [syncKeyOf(id), id]));
}

export async function readLocals(library: Library, wanted: Wanted[]): Promise<Local[]> {
  const keys = wanted.map(({ key }) => key);
  const [rows, pendings] = await Promise.all([library.sync.rows(keys), library.sync.pending(keys)]);
  const passing = lazy(() => passingIds(library));
  const idOf = async ({ key, arrival }: Wanted, i: number): Promise<string | undefined> =>
    rows[i]?.id ??
    pendings[i]?.id ??
    idIn(arrival?.entry) ??
    (arrival && (await passing()).get(key));
  const ids = await Promise.all(wanted.map(idOf));
  const known = ids.filter((id) => id !== undefined);
  const [records, signals, areForgotten] = await Promise.all([
    library.fetch(known),
    library.signals.ofPages(known),
    library.forgotten.asPages(known),
  ]);
  return ids.map((id, i) => {
    const at = id === undefined ? -1 : known.indexOf(id);
    return {
      row: rows[i] ?? newRow(keys[i]!),
      pending: pendings[i],
      id,
      record: records[at] && isOwn(records[at].page) ? records[at] : undefined,
      signals: signals[at] ?? [],
      wasForgotten: !!areForgotten[at],
    };
  });
}

import { writeCompanions } from '../companions';
import { planForgetting, type Removed } from '../forgetting/remove';
import type { Indexes } from '../indexes/indexes';
import type { PageWrite } from '../page-write';
import type { PageRecord } from '../records/page';
import type { Signal, SignalKind } from '../records/signal';
import type { SyncPending, SyncRow } from '../records/sync';
import type { WriteTransaction } from '../schema';
import { checkRecords } from '../validate';
import { putRow, settle } from './rows';

/** What the copy changes in the library, with the notes that stand or fall with that. */
export class Exchange {
  readonly records: PageRecord[] = [];
  readonly putSignals: Signal[] = [];
  readonly removeSignals: [string, SignalKind][] = [];
  /** The ids of the pages that were forgotten elsewhere, as far as they are known here. */
  readonly forget: string[] = [];
  /** The keys of all of those, which keep cards and feeds from bringing them. */
  readonly forgottenKeys: string[] = [];
  readonly rows: SyncRow[] = [];
  /** Each replaces what waited under its key, if that is still `instead`. */
  readonly waiting: { pending: SyncPending; instead?: SyncPending }[] = [];
  readonly settled: SyncPending[] = [];
}

async function writeNotes(transaction: WriteTransaction, exchange: Exchange): Promise<unknown> {
  const [at, waiting] = [Date.now(), transaction.objectStore('syncPending')];
  const wait = async ({ pending, instead }: Exchange['waiting'][number]): Promise<void> => {
    if ((await waiting.get(pending.key))?.stamp === instead?.stamp) await waiting.put(pending);
  };
  return Promise.all([
    ...exchange.removeSignals.map((key) => transaction.objectStore('signals').delete(key)),
    ...exchange.forgottenKeys.map((digest) =>
      transaction.objectStore('forgotten').put({ digest, at }),
    ),
    ...exchange.rows.map((row) => putRow(transaction, row)),
    ...exchange.waiting.map(wait),
    ...exchange.settled.map((pending) => settle(transaction, pending)),
  ]);
}

export async function planExchange(
  write: PageWrite,
  indexes: Indexes,
  exchange: Exchange,
): Promise<Removed> {
  const { records, putSignals, forget } = exchange;
  checkRecords(records);
  write.isFromCopy = true;
  const removed = forget.length ? await planForgetting(write, indexes, forget) : {};
  if (records.length) write.room = undefined;
  for (const record of records) write.putRecord(record);
  write.also((transaction) => writeNotes(transaction, exchange));
  write.also((transaction) => writeCompanions(transaction, { records, putSignals }));
  return removed;
}

import { setApart } from '@/archive/keep-apart';
import type { Library } from '@/library/library';
import type { SyncRow } from '@/library/records/sync';
import { Exchange } from '@/library/sync/exchange';
import { hashOf, type Entry } from '../format/entry';
import { EarlyForgettings } from './early-forgettings';
import { listMarks } from './lists';
import { readLocals, type Local, type Wanted } from './local-pages';
import { recordOf, signalsOf } from './page-entry';
import { Plan, type Outgoing } from './plan';

/** What the row's files hold of it, for a page that has grown old here. */
export type Recall = (row: SyncRow) => Promise<Entry[]>;

async function storeApart(library: Library, entry: Entry): Promise<void> {
  const record = recordOf(entry);
  const page = setApart(record, (id) => id === record.page.id);
  await library.merge([page.id], async ([stored]) => {
    const [isForgotten] = await library.forgotten.asPages([page.id]);
    if (stored || isForgotten) return { records: [] };
    const putSignals = signalsOf(entry).map((signal) => ({ ...signal, pageId: page.id }));
    return { records: [{ ...record, page }], putSignals };
  });
}

/**
 * Joins what the library has of these pages with what has arrived for them, and stores the outcome
 * in one transaction. Returns the entries that the copy then lacks.
 */
export async function reconcilePages(
  library: Library,
  wanted: Wanted[],
  recall: Recall,
): Promise<Outgoing[]> {
  const early = await EarlyForgettings.of(library);
  const recalled = new Map<string, Entry[]>();
  const mustRecall = ({ row, pending }: Local, i: number): boolean => {
    const entry = wanted[i]!.arrival?.entry;
    const isKnown = entry && hashOf(entry) === row.hash && !pending;
    return !!row.isPartial && !isKnown && !recalled.has(row.key);
  };
  let displaced: Entry[] | undefined;
  for (;;) {
    let [plan, unrecalled] = [new Plan({}, early), [] as Local[]];
    await library.exchange(async () => {
      const locals = await readLocals(library, wanted);
      unrecalled = locals.filter(mustRecall);
      if (unrecalled.length) return new Exchange();
      plan = new Plan(await listMarks(library), early);
      locals.forEach((local, i) =>
        plan.add(local, wanted[i]!.arrival, recalled.get(local.row.key) ?? []),
      );
      return plan.displaced.length && !displaced ? new Exchange() : plan.exchange;
    });
    // These two wait for the network or for a turn of their own, so the turn is taken again after them.
    if (unrecalled.length) {
      for (const { row } of unrecalled) recalled.set(row.key, await recall(row));
    } else if (plan.displaced.length && !displaced) {
      displaced = plan.displaced;
      for (const entry of displaced) await storeApart(library, entry);
    } else return plan.outgoing;
  }
}

import { areTwoPages, setApart } from '@/archive/keep-apart';
import { lazy } from '@/common/lazy';
import { timeOf } from '@/library/filter';
import type { Library } from '@/library/library';
import type { PageRecord } from '@/library/records/page';
import type { Signal } from '@/library/records/signal';
import type { Marks, SyncPending, SyncRow } from '@/library/records/sync';
import { Exchange } from '@/library/sync/exchange';
import { forgottenRow, newPending, newRow, syncKeyOf } from '@/library/sync/rows';
import { hashOf, type Entry } from '../format/entry';
import { betterOf, join } from './join';
import { currentCollections, listMarks } from './lists';
import { areEqual } from './marks';
import { entryOf, recordOf, signalsOf } from './page-entry';
import { placed, type Arrival } from './placing';

export interface Wanted {
  key: string;
  arrival?: Arrival;
}

/** An entry that no file holds yet. */
export interface Outgoing {
  entry: Entry;
  hash: string;
  pending: SyncPending;
  hasHome: boolean;
}

/** What the row's files hold of it, for a page that has grown old here. */
export type Recall = (row: SyncRow) => Promise<Entry[]>;

/** All that this computer has of one page. */
interface Local {
  row: SyncRow;
  pending?: SyncPending;
  id?: string;
  /** A passing card counts as nothing: it stays on its computer. */
  record?: PageRecord;
  signals: Signal[];
  wasForgotten: boolean;
}

const idIn = (entry?: Entry): string | undefined => entry?.page?.content.facts.id;

/** The ids of cards and of drafts by their keys. The copy has no row for them, but a forgetting must reach them. */
async function passingIds(library: Library): Promise<Map<string, string>> {
  const all = await Promise.all([
    library.entries.select({ origin: 'link', status: 'unread' }),
    library.entries.select({ origin: 'feed', status: 'unread' }),
    library.queue.drafts(),
    library.imports.unqueued(),
  ]);
  return new Map(all.flat().map(({ id }) => [syncKeyOf(id), id]));
}

async function readLocals(library: Library, wanted: Wanted[]): Promise<Local[]> {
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
  const [records, signals, times] = await Promise.all([
    library.fetch(known),
    library.signals.ofPages(known),
    library.forgotten.times(known),
  ]);
  return ids.map((id, i) => {
    const at = id === undefined ? -1 : known.indexOf(id);
    return {
      row: rows[i] ?? newRow(keys[i]!),
      pending: pendings[i],
      id,
      record: records[at]?.page.expiresAt === undefined ? records[at] : undefined,
      signals: signals[at] ?? [],
      wasForgotten: times[at] !== undefined,
    };
  });
}

/** One turn's decisions. */
class Plan {
  readonly exchange = new Exchange();
  readonly outgoing: Outgoing[] = [];
  /** Pages that lost their id to another page. */
  readonly displaced: Entry[] = [];

  constructor(private readonly lists: Marks) {}

  add(local: Local, arrival: Arrival | undefined, recalled: Entry[]): void {
    const { id, record, signals, wasForgotten } = local;
    // It was forgotten here before there was a copy to tell.
    const isUntold =
      !record && wasForgotten && !local.row.forgettings.length && arrival?.entry.page;
    const known = isUntold ? forgottenRow(local.row) : local.row;
    const own = entryOf(known, record, signals);
    const entry = [...recalled, arrival?.entry ?? []].flat().reduce(join, own);
    const hash = hashOf(entry);
    const staysOld = known.isPartial && !record && (!arrival || hash === known.hash);
    const isHere = !!entry.page && !staysOld;

    if (entry.forgettings.length > own.forgettings.length && !entry.page) {
      this.exchange.forgottenKeys.push(entry.key);
      if (id) this.exchange.forget.push(id);
    }
    if (arrival) this.#keepBoth(own, arrival.entry);
    const isTrue = !isHere || hash === hashOf(own) || this.#store(entry, local);
    const row: SyncRow = {
      ...(arrival ? placed(known, arrival, hash) : known),
      id: isHere ? idIn(entry) : undefined,
      forgettings: entry.forgettings,
      marks: entry.page && !isHere ? own.marks : entry.marks,
      revision: entry.page?.content.revision,
      isPartial: entry.page && !isHere ? true : undefined,
    };
    this.#note(row, entry, hash, local.pending, isTrue);
  }

  /** Returns whether the library then has exactly what the entry says. */
  #store(entry: Entry, { record, signals: before }: Local): boolean {
    const [merged, signals] = [recordOf(entry), signalsOf(entry)];
    const collections = currentCollections(merged.page.collections, this.lists);
    this.exchange.records.push({ ...merged, page: { ...merged.page, collections } });
    // Only what differs, since a signal may be given while this is planned.
    const isNew = (signal: Signal): boolean => !before.some((other) => areEqual(other, signal));
    this.exchange.putSignals.push(...signals.filter(isNew));
    for (const { pageId, kind } of before) {
      const isKept = signals.some((signal) => signal.kind === kind);
      if (!isKept && record) this.exchange.removeSignals.push([pageId, kind]);
    }
    return areEqual(collections, merged.page.collections) && (!!record || !before.length);
  }

  /** Two computers may have given one id to two pages that only their content tells apart. */
  #keepBoth(ours: Entry, theirs: Entry): void {
    if (!ours.page || !theirs.page || !areEqual(ours.forgettings, theirs.forgettings)) return;
    const [a, b] = [ours.page.content, theirs.page.content];
    // A bookmark that a visit has since replaced may share neither its title nor its address.
    if (a.facts.url === b.facts.url || [a, b].some(({ facts }) => facts.origin !== 'visit')) return;
    if (!areTwoPages(recordOf(ours), recordOf(theirs))) return;
    this.displaced.push(betterOf(a, b) === a ? theirs : ours);
  }

  #note(
    row: SyncRow,
    entry: Entry,
    hash: string,
    before: SyncPending | undefined,
    isTrue: boolean,
  ): void {
    const { exchange } = this;
    const isEmpty = !entry.page && !entry.forgettings.length;
    if (!isEmpty || row.home || row.stale.length) exchange.rows.push(row);
    if (isEmpty || (isTrue && row.home && row.hash === hash)) {
      if (before) exchange.settled.push(before);
      return;
    }
    const pending = newPending(row.key, row.id, entry.page && timeOf(entry.page.history));
    exchange.waiting.push({ pending, instead: before });
    // With a stamp of its own, an entry that is not the last word goes on waiting once it is stored.
    this.outgoing.push({
      entry,
      hash,
      hasHome: !!row.home,
      pending: isTrue ? pending : newPending(row.key),
    });
  }
}

async function storeApart(library: Library, entry: Entry): Promise<void> {
  const record = recordOf(entry);
  const page = setApart(record, (id) => id === record.page.id);
  await library.merge([page.id], async ([stored]) => {
    const [forgottenAt] = await library.forgotten.times([page.id]);
    if (stored || forgottenAt !== undefined) return { records: [] };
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
  const recalled = new Map<string, Entry[]>();
  const mustRecall = ({ row, pending }: Local, i: number): boolean => {
    const entry = wanted[i]!.arrival?.entry;
    const isKnown = entry && hashOf(entry) === row.hash && !pending;
    return !!row.isPartial && !isKnown && !recalled.has(row.key);
  };
  let displaced: Entry[] | undefined;
  for (;;) {
    let [plan, unrecalled] = [new Plan({}), [] as Local[]];
    await library.exchange(async () => {
      const locals = await readLocals(library, wanted);
      unrecalled = locals.filter(mustRecall);
      if (unrecalled.length) return new Exchange();
      plan = new Plan(await listMarks(library));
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

import { areTwoPages } from '@/archive/keep-apart';
import { timeOf } from '@/library/filter';
import type { Signal } from '@/library/records/signal';
import type { Marks, SyncPending, SyncRow } from '@/library/records/sync';
import { Exchange } from '@/library/sync/exchange';
import { newPending } from '@/library/sync/rows';
import { hashOf, type Entry } from '../format/entry';
import type { EarlyForgettings } from './early-forgettings';
import { betterOf, join } from './join';
import { currentCollections } from './lists';
import { idIn, type Local } from './local-pages';
import { areEqual } from './marks';
import { entryOf, recordOf, signalsOf } from './page-entry';
import { placed, type Arrival } from './placing';

/** An entry that no file holds yet. */
export interface Outgoing {
  entry: Entry;
  hash: string;
  pending: SyncPending;
  hasHome: boolean;
}

/** Decides, page by page, what the library takes from the copy and what the copy lacks. */
export class Plan {
  readonly exchange = new Exchange();
  readonly outgoing: Outgoing[] = [];
  /** Pages that lost their id to another page. */
  readonly displaced: Entry[] = [];

  constructor(
    private readonly lists: Marks,
    private readonly early: EarlyForgettings,
  ) {}

  add(local: Local, arrival: Arrival | undefined, recalled: Entry[]): void {
    const { id, record, signals } = local;
    const known = this.early.rowOf(local, arrival?.entry);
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
    const isExact = isHere && hash !== hashOf(own) ? this.#store(entry, local) : true;
    const row: SyncRow = {
      ...(arrival ? placed(known, arrival, hash) : known),
      id: isHere ? idIn(entry) : undefined,
      forgettings: entry.forgettings,
      marks: entry.page && !isHere ? own.marks : entry.marks,
      revision: entry.page?.content.revision,
      isPartial: entry.page && !isHere ? true : undefined,
    };
    this.#note(row, entry, hash, local.pending, isExact);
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
    isExact: boolean,
  ): void {
    const { exchange } = this;
    const isEmpty = !entry.page && !entry.forgettings.length;
    if (!isEmpty || row.home || row.stale.length) exchange.rows.push(row);
    if (isEmpty || (isExact && row.home && row.hash === hash)) {
      if (before) exchange.settled.push(before);
      return;
    }
    const pending = newPending(row.key, row.id, entry.page && timeOf(entry.page.history));
    exchange.waiting.push({ pending, instead: before });
    // Another stamp keeps it waiting after the upload, for what the library has beyond the entry.
    this.outgoing.push({
      entry,
      hash,
      hasHome: !!row.home,
      pending: isExact ? pending : newPending(row.key),
    });
  }
}

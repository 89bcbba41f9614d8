import type { IDBPTransaction } from 'idb';
import type { Backlog } from '../backlog/backlog';
import { getEach } from '../database';
import type { Entry } from '../entry';
import type { Indexes } from '../indexes/indexes';
import type { FreshPage } from '../indexes/journal';
import type { Database, Schema } from '../schema';
import type { Scope } from './scope';

/** Reading goes on in rounds, each this many times larger, until enough pages have passed. */
const GROWTH = 3;
const MAX_READ = 2000;

/** The indexes at one moment. It reads each entry and each range of runs once. */
export class Snapshot {
  readonly db: Database;
  readonly fresh: FreshPage[];
  readonly backlog?: Backlog;
  readonly #foldedTo: number;
  readonly #dead: Set<number>;
  readonly #entries = new Map<number, Promise<Entry | undefined>>();
  readonly #runs = new Map<string, Promise<Uint8Array[]>>();

  constructor(readonly indexes: Indexes) {
    ({ db: this.db, fresh: this.fresh, backlog: this.backlog } = indexes);
    this.#foldedTo = indexes.state.foldedTo;
    this.#dead = new Set(indexes.dead);
    for (const { slot } of indexes.gone) this.#dead.add(slot);
  }

  /** Whether a slot found in the runs counts. A later fold may have put fresh pages there too. */
  readonly isLive = (slot: number): boolean => slot < this.#foldedTo && !this.#dead.has(slot);

  /** The pages in scope that the runs do not hold, oldest first. */
  unfolded({ passes, slots, status }: Scope): Pick<Entry, 'slot' | 'key' | 'vector'>[] {
    const isWanted = ({ slot, isRead }: FreshPage): boolean =>
      (!slots || slots.has(slot)) && (!status || isRead === (status === 'read'));
    return [...(this.backlog?.entries.filter(passes) ?? []), ...this.fresh.filter(isWanted)];
  }

  async runs(ranges: IDBKeyRange[]): Promise<Uint8Array[][]> {
    if (!this.#foldedTo || !ranges.length) return ranges.map(() => []);
    const { store } = this.db.transaction('runs');
    return Promise.all(ranges.map((range) => this.#once(range, () => store.getAll(range))));
  }

  /** For a range that may hold megabytes. */
  async largeRuns(range: IDBKeyRange): Promise<Uint8Array[]> {
    return this.#foldedTo ? this.#once(range, () => getEach(this.db, 'runs', range)) : [];
  }

  async entries(slots: number[]): Promise<Entry[]> {
    let transaction: IDBPTransaction<Schema, ['entries']> | undefined;
    const read = (slot: number): Entry | Promise<Entry | undefined> => {
      const waiting = this.backlog?.at(slot);
      if (waiting) return waiting;
      if (!this.#entries.has(slot)) {
        this.#entries.set(slot, (transaction ??= this.db.transaction('entries')).store.get(slot));
      }
      return this.#entries.get(slot)!;
    };
    return (await Promise.all(slots.map(read))).filter((entry) => !!entry);
  }

  /** The first `count` of the slots' pages that are in scope, among the first `budget` read. */
  async take(
    slots: Iterable<number>,
    count: number,
    scope: Scope,
    budget = Infinity,
  ): Promise<Entry[]> {
    const order = slots[Symbol.iterator]();
    const mayPass = (slot: number): boolean =>
      !scope.slots || scope.slots.has(slot) || !!this.backlog?.at(slot);
    const passed: Entry[] = [];
    for (let round = 0, isOver = false; passed.length < count && budget > 0 && !isOver; round++) {
      const size = Math.min((count - passed.length) * GROWTH ** round, MAX_READ, budget);
      const some: number[] = [];
      while (some.length < size && !isOver) {
        const next = order.next();
        if (next.done) isOver = true;
        else if (mayPass(next.value)) some.push(next.value);
      }
      budget -= some.length;
      passed.push(...(await this.entries(some)).filter(scope.passes));
    }
    return passed.slice(0, count);
  }

  #once(range: IDBKeyRange, read: () => Promise<Uint8Array[]>): Promise<Uint8Array[]> {
    const name = `${range.lower} ${range.upper}`;
    if (!this.#runs.has(name)) this.#runs.set(name, read());
    return this.#runs.get(name)!;
  }
}

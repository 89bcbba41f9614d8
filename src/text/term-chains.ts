import { termId } from './key';

/** A page is listed under this many of its heaviest terms. */
const LEADING = 24;
const BUCKETS = 2 ** 19;

const bucketOf = (id: number): number => id & (BUCKETS - 1);

/**
 * Lists pages under their leading terms, latest first, as linked lists in flat arrays: that takes
 * a few writes a term to build or change. A node is `slot * LEADING + place`, with places from 1.
 */
export class TermChains {
  readonly #first = new Int32Array(BUCKETS);
  #next: Int32Array;
  #previous: Int32Array;

  constructor(slots: number) {
    this.#next = new Int32Array((slots + 1024) * LEADING);
    this.#previous = new Int32Array(this.#next.length);
  }

  add(slot: number, key: Uint32Array): void {
    if ((slot + 1) * LEADING >= this.#next.length) this.#grow(Math.ceil(slot * 1.25) * LEADING);
    for (let place = 1; place <= LEADING && key[place]; place++) {
      const node = slot * LEADING + place;
      const bucket = bucketOf(termId(key[place]!));
      const next = this.#first[bucket]!;
      this.#next[node] = next;
      this.#previous[node] = 0;
      this.#previous[next] = this.#first[bucket] = node;
    }
  }

  remove(slot: number, key: Uint32Array): void {
    for (let place = 1; place <= LEADING && key[place]; place++) {
      const node = slot * LEADING + place;
      const [previous, next] = [this.#previous[node]!, this.#next[node]!];
      if (previous) this.#next[previous] = next;
      else this.#first[bucketOf(termId(key[place]!))] = next;
      this.#previous[next] = previous;
    }
  }

  /** Terms share buckets, so the visitor checks what the key holds at that place. */
  walk(id: number, steps: number, visit: (slot: number, place: number) => void): void {
    for (let node = this.#first[bucketOf(id)]!; node && steps--; node = this.#next[node]!) {
      visit(Math.floor((node - 1) / LEADING), ((node - 1) % LEADING) + 1);
    }
  }

  #grow(nodes: number): void {
    const grown = (old: Int32Array): Int32Array => {
      const larger = new Int32Array(nodes);
      larger.set(old);
      return larger;
    };
    [this.#next, this.#previous] = [grown(this.#next), grown(this.#previous)];
  }
}

import type { Entry } from '@/library/entry';
import { toTest, type EntryTest, type PageFilter } from '@/library/filter';
import type { Restriction } from '@/library/reading/scope';
import type { Topic } from '@/taste/anchor';
import type { Reason } from './results';

/** What a source offers. Most offers are not taken, so the reason is worked out only on demand. */
export interface Offer {
  entry: Entry;
  /** Above zero. Compared only within one source. */
  score: number;
  explain(): Reason;
  topic?: Topic;
  /** That a person would call it related to the subject. */
  chance?: number;
}

export interface Item extends Omit<Offer, 'explain'> {
  reason: Reason;
}

/** The part of its score that an offer keeps beside the items so far, from 1 down to 0: refused. */
export type Discount = (offer: Offer, items: readonly Item[]) => number;

/** A list in the making. Whatever the filters do, it holds no excluded, repeated or surplus item. */
export class Stream {
  #items: Item[] = [];
  #filter: PageFilter = {};
  readonly #taken = new Set<string>();
  readonly #exclusions: EntryTest[] = [];
  readonly #discounts: Discount[] = [];

  constructor(readonly limit: number) {}

  get items(): readonly Item[] {
    return this.#items;
  }

  get remaining(): number {
    return Math.max(0, this.limit - this.#items.length);
  }

  /** Whether a page could still be added. */
  readonly admits: EntryTest = (entry) =>
    !this.#exclusions.some((excludes) => excludes(entry)) && !this.#taken.has(entry.id);

  /** The same, in the form that sources pass to the library. */
  get restriction(): Restriction {
    return { filter: this.#filter, test: this.admits };
  }

  /** Like `exclude`, for a condition that the library's indexes can use to read less. */
  limitTo(filter: PageFilter = {}): void {
    const passes = toTest(filter);
    if (!passes) return;
    this.exclude((entry) => !passes(entry));
    const given = Object.entries(filter).filter(([, value]) => value !== undefined);
    this.#filter = { ...Object.fromEntries(given), ...this.#filter };
  }

  /** Holds for what is already there, too. */
  exclude(test: EntryTest): void {
    this.#exclusions.push(test);
    this.#items = this.#items.filter((item) => !test(item.entry));
  }

  /** Applies to what later sources offer. */
  discount(discount: Discount): void {
    this.#discounts.push(discount);
  }

  /** Takes the best offers one by one, each judged beside those taken before it. */
  take(offers: Offer[], atMost: number = this.limit): void {
    const open = offers.toSorted((a, b) => b.score - a.score);
    for (let left = Math.min(atMost, this.remaining); left >= 1; left--) {
      const best = this.#best(open);
      if (!best) return;
      const { entry, score, topic, chance } = best;
      this.#taken.add(entry.id);
      this.#items.push({ entry, score, topic, chance, reason: best.explain() });
    }
  }

  /** Drops refused offers from `open` on the way. */
  #best(open: Offer[]): Offer | undefined {
    let best: Offer | undefined;
    let highest = 0;
    // Discounts only lower a score, so nothing further down can win once the scores are too low.
    for (let i = 0; i < open.length && open[i]!.score > highest; i++) {
      const offer = open[i]!;
      let score = this.admits(offer.entry) ? offer.score : 0;
      for (const discount of this.#discounts) {
        if (score > highest) score *= discount(offer, this.#items);
      }
      if (score > highest) [best, highest] = [offer, score];
      else if (!score) open.splice(i--, 1);
    }
    return best;
  }
}

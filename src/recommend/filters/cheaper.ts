import { FLOOR } from '@/text/likeness';
import type { Neighbour } from '../neighbours';
import type { Portrait } from '../portrait';
import { isAccessory } from '../products/listing';
import { source, type Source } from '../recommender';

/** What costs less than this part of the price is another kind of thing. */
const LOWEST_SHARE = 0.2;

/** Similar products at a lower price in the same currency. An accessory is no alternative. */
export function cheaper({ page }: Portrait, neighbours: Neighbour[]): Source {
  return source(() => {
    const { price, currency } = page.product ?? {};
    if (!price || !currency) return [];
    return neighbours.flatMap(({ entry, likeness, content }) => {
      const theirs = entry.currency === currency ? (entry.price ?? NaN) : NaN;
      const isCheaper = theirs < price && theirs >= price * LOWEST_SHARE;
      if (!isCheaper || likeness < FLOOR || isAccessory(entry.title, page.title)) return [];
      const saving = Math.round((price - theirs) * 1000) / 1000;
      return { entry, score: content, explain: () => ({ type: 'cheaper', saving, currency }) };
    });
  });
}

import type { Filter } from '../recommender';
import { isSameSite } from '../sites';

const PER_ITEM = 0.92;
const AT_LEAST = 0.7;

/** Each item from a site makes the next one from there count for a little less. */
export const varySites: Filter = (stream) =>
  stream.discount(({ entry }, items) => {
    const fromSite = items.filter((item) => isSameSite(item.entry, entry));
    return Math.max(AT_LEAST, PER_ITEM ** fromSite.length);
  });

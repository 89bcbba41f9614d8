import type { Entry } from '@/library/catalog/entry';
import { isCopy, type Fingerprint } from '../copies';
import type { Filter } from '../recommender';

/** Refuses copies of the given pages, and lets only the first copy of any other page in. */
export function excludeCopies(of: Fingerprint[], printOf: (entry: Entry) => Fingerprint): Filter {
  return (stream) =>
    stream.discount(({ entry }, items) => {
      const originals = [...of, ...items.map((item) => printOf(item.entry))];
      return originals.some((original) => isCopy(original, printOf(entry))) ? 0 : 1;
    });
}

import type { Context } from '../context';
import { fingerprinter } from '../copies';
import { byTaste } from '../filters/by-taste';
import { excludeCopies } from '../filters/exclude-copies';
import { excludeHidden } from '../filters/exclude-hidden';
import { varySites } from '../filters/vary-sites';
import { Recommender } from '../recommender';
import type { Item } from '../stream';

/** Pages, read or not, that plainly go with one in the context's collection. It is not padded. */
export function moreForCollection(context: Context, limit: number): Promise<Item[]> {
  const { collection = '', anchors, verdicts } = context.taste;
  const printOf = fingerprinter();
  const members = anchors.flatMap(({ entry }) => entry ?? []);
  return new Recommender(limit)
    .pipe((stream) => {
      stream.exclude(
        ({ id, collections = [] }) =>
          collections.includes(collection) || verdicts.get(id) === 'dislike',
      );
      stream.discount((offer) => Number(offer.explain().type !== 'near-taste'));
    })
    .pipe(excludeHidden(context))
    .pipe(varySites)
    .pipe(excludeCopies(members.map(printOf), printOf))
    .pipe(byTaste(context))
    .get();
}

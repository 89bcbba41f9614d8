import { Appraiser } from '@/taste/appraiser';
import { latest } from '@/taste/latest';
import type { Context } from '../context';
import { source, type Source } from '../recommender';
import type { Offer, Stream } from '../stream';

/** Leaves room for the offers that copies and variety turn down. */
const SPARE = 40;
const PER_PLACE = 0.98;

function newest(stream: Stream, { catalog }: Context): Offer[] {
  return latest(catalog, stream.remaining + SPARE, stream.admits).map((entry, i) => ({
    entry,
    score: PER_PLACE ** i,
    explain: () => ({ type: 'recent' }),
  }));
}

/** The fallback: whatever was last read or added. */
export function recent(context: Context): Source {
  return source((stream) => newest(stream, context));
}

/** The same pages, ordered by what little the taste has to say about them. */
export function recentByTaste(context: Context): Source {
  const { anchors, dislikes, confidence } = context.taste;
  return source((stream) => {
    const appraiser = new Appraiser(anchors, dislikes, context.catalog);
    return newest(stream, context).map((offer) => {
      const { score, welcome } = appraiser.appraise(offer.entry);
      return { ...offer, score: score * confidence + (offer.score * (0.1 + welcome)) / 100 };
    });
  });
}

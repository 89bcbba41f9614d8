import { portableAnchors } from '@/taste/anchor';
import type { Context } from '../context';
import { source, type Source } from '../recommender';
import { offersNear } from './by-taste';

/** The user's own pages, as each friend who shared a taste would pick them. */
export function friendsTastes(context: Context): Source {
  return source(async (stream) => {
    if (!context.settings.weights.collaborative) return [];
    const byFriend = context.taste.friends.map(async ({ id, name, taste }) => {
      const anchors = portableAnchors(taste, 1);
      const offers = await offersNear(
        anchors,
        anchors.map((a) => a.vector),
        stream,
        context,
      );
      const explain = () => ({ type: 'friend' as const, name });
      return offers.map((offer) => ({ ...offer, topic: { field: id }, explain }));
    });
    return (await Promise.all(byFriend)).flat();
  });
}

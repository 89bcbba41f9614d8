import { Appraiser } from '@/taste/appraiser';
import { DAY_MS } from '@/taste/evidence';
import { latest } from '@/taste/latest';
import { hashTerm } from '@/text/terms';
import type { Context } from '../context';
import { source, type Source } from '../recommender';

const CONSIDERED = 50;
const CHANCE = 0.3;

/** New pages just outside the user's interests. Chance has a say, but the same one all day. */
export function explore({ catalog, taste, now }: Context): Source {
  return source((stream) => {
    const appraiser = new Appraiser(taste.anchors, taste.dislikes, catalog);
    const day = Math.floor(now / DAY_MS);
    return latest(catalog, CONSIDERED, stream.admits).flatMap((entry) => {
      const { score, nearest } = appraiser.appraise(entry);
      if (nearest || entry.origin === 'bookmark') return [];
      const luck = 1 + CHANCE * (hashTerm(`${entry.id} ${day}`) / 2 ** 32);
      return { entry, score: score * luck, explain: () => ({ type: 'explore' }) };
    });
  });
}

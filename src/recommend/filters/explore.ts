import { Appraiser } from '@/taste/appraiser';
import { DAY_MS } from '@/taste/evidence';
import { latest } from '@/taste/latest';
import { hashTerm } from '@/text/terms';
import type { Context } from '../context';
import { source, type Source } from '../recommender';

const CONSIDERED = 50;

/** New pages outside the user's interests and dislikes. The pick is the same all day. */
export function explore({ catalog, taste, now }: Context): Source {
  return source((stream) => {
    if (!taste.anchors.length) return [];
    const appraiser = new Appraiser([...taste.anchors, ...taste.dislikes], [], catalog);
    const day = Math.floor(now / DAY_MS);
    return latest(catalog, CONSIDERED, stream.admits)
      .filter((entry) => entry.origin !== 'bookmark' && !appraiser.appraise(entry).nearest)
      .map((entry) => ({
        entry,
        score: 1 + hashTerm(`${day} ${entry.id}`),
        explain: () => ({ type: 'explore' }),
      }));
  });
}

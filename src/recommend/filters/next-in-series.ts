import type { Entry } from '@/library/catalog/entry';
import type { Context } from '../context';
import { groupsOf, seriesKey } from '../groups';
import { source, type Source } from '../recommender';
import { MAX_PARTS } from './same-series';

/** The part after one that the user has lately read or liked. */
export function nextInSeries({ catalog, taste }: Context): Source {
  const following = ({ site, series, seriesPosition = NaN }: Entry): Entry[] =>
    groupsOf(catalog)
      .series.members(seriesKey(site, series ?? ''), MAX_PARTS)
      .filter((part) => part.seriesPosition === seriesPosition + 1);

  return source(() => {
    const liked = taste.anchors.flatMap(({ entry, signal }) => (signal === 'like' && entry) || []);
    return [...taste.latelyRead, ...liked].flatMap((done, i) =>
      following(done).map((entry) => ({
        entry,
        score: 1 / (1 + i),
        explain: () => ({ type: 'next-in-series', series: entry.series ?? '' }),
      })),
    );
  });
}

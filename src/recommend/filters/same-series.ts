import type { Page } from '@/library/records/page';
import type { Context } from '../context';
import { groupsOf, seriesKey } from '../groups';
import { source, type Source } from '../recommender';

export const MAX_PARTS = 500;

/** The other parts of the page's series: the next one first, then the nearest. */
export function sameSeries({ series, site }: Page, { catalog }: Context): Source {
  return source(() => {
    if (!series) return [];
    const parts = groupsOf(catalog).series.members(seriesKey(site, series.name), MAX_PARTS);
    return parts.map((entry) => {
      const ahead = (entry.seriesPosition ?? NaN) - (series.position ?? NaN);
      const distance = Number.isNaN(ahead) ? MAX_PARTS : Math.abs(ahead - 0.75);
      const type = ahead === 1 ? 'next-in-series' : 'same-series';
      return { entry, score: 1 / (1 + distance), explain: () => ({ type, series: series.name }) };
    });
  });
}

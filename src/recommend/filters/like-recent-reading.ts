import { pageAnchor } from '@/taste/anchor';
import { isWaypoint } from '@/taste/signal-weight';
import type { Context } from '../context';
import { source, type Source } from '../recommender';
import { offersNear } from './by-taste';

const PAGES = 8;

/** What stands in for taste until there is some: pages like the last few that were read. */
export function likeRecentReading(context: Context): Source {
  return source((stream) => {
    const { taste, catalog } = context;
    const anchors = taste.latelyRead
      .filter((entry) => !isWaypoint(entry))
      .slice(0, PAGES)
      .map((entry, i) => {
        const { signal = 'read', topic = { field: entry.id } } =
          taste.anchors.find((a) => a.entry === entry) ?? {};
        return { ...pageAnchor(entry, signal, 0.9 ** i, catalog), topic };
      });
    const directions = anchors.flatMap(({ vector }) => (vector ? [vector] : []));
    return offersNear(anchors, directions, stream, context);
  });
}

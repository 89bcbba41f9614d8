import type { Context } from '../context';
import { source, type Source } from '../recommender';
import { latest } from '@/taste/latest';

/** Leaves room for the offers that copies and variety turn down. */
const SPARE = 40;

/** The fallback: whatever was last read or added. */
export function recent({ catalog }: Context): Source {
  return source((stream) =>
    latest(catalog, stream.remaining + SPARE, stream.admits).map((entry, i) => ({
      entry,
      score: 0.98 ** i,
      explain: () => ({ type: 'recent' }),
    })),
  );
}

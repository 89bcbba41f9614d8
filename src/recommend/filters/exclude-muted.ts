import { isMuted } from '@/taste/personal-score';
import type { Context } from '../context';
import type { Filter } from '../recommender';

/** Refuses pages that belong to a muted interest, whichever source offers them. */
export function excludeMuted({ taste, catalog }: Context): Filter {
  return (stream) => stream.discount(({ entry }) => (isMuted(taste, entry, catalog) ? 0 : 1));
}

import type { Context } from '../context';
import type { Filter } from '../recommender';
import { isHidden } from '../sites';

/** Blocked sites, expired candidates and pages marked "not for me". */
export function excludeHidden({ settings, taste, now }: Context): Filter {
  return (stream) =>
    stream.exclude(
      (entry) => isHidden(entry, settings, now) || taste.verdicts.get(entry.id) === 'dislike',
    );
}

import { toTest, type PageFilter } from '@/library/filter';
import type { Filter } from '../recommender';

/** Limits by kind, site, age, price and whatever else a `PageFilter` can say. */
export function limitTo(filter?: PageFilter): Filter {
  const passes = toTest(filter);
  return (stream) => passes && stream.exclude((entry) => !passes(entry));
}

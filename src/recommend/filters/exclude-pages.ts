import type { Filter } from '../recommender';

export function excludePages(ids: string[]): Filter {
  const excluded = new Set(ids);
  return (stream) => stream.exclude((entry) => excluded.has(entry.id));
}

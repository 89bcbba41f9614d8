import type { Filter } from '../recommender';

const PER_ITEM = 0.9;

/** Each item of an interest makes the next count for less, so that lesser interests get a turn. */
export const varyInterests: Filter = (stream) =>
  stream.discount(
    ({ group }, items) => PER_ITEM ** items.filter((item) => group && item.group === group).length,
  );

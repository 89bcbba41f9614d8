import type { Anchor } from './anchor';
import { AnchorSet } from './anchor-set';

const ROUNDS = 100;
const MARGIN = 0.15;
/** Keeps even the most alike of interests apart. */
const MIN_DISTANCE = 0.35;

export interface Point {
  x: number;
  y: number;
}

function fitted(values: number[], span: number): number[] {
  const middle = (Math.min(...values) + Math.max(...values)) / 2;
  return values.map((value) => 0.5 + ((value - middle) / span) * (1 - 2 * MARGIN));
}

/** Places in the unit square whose distances follow unlikeness, by stress majorisation. */
export function layOut(interests: Anchor[]): Point[] {
  const set = new AnchorSet(interests);
  const wanted = interests.map((interest) =>
    set.compare(interest).map(({ likeness }) => Math.max(MIN_DISTANCE, 1 - 2.5 * likeness)),
  );
  const { length } = interests;
  const angles = interests.map((_, i) => Math.PI + (2 * Math.PI * i) / length);
  let points = angles.map((angle) => ({ x: Math.cos(angle), y: Math.sin(angle) }));
  for (let round = 0; round < ROUNDS; round++) {
    points = points.map((point, i, all) => {
      const moved = { x: 0, y: 0 };
      all.forEach((other, j) => {
        const [dx, dy] = [point.x - other.x, point.y - other.y];
        const stretch = wanted[i]![j]! / (Math.hypot(dx, dy) || 1) / length;
        moved.x += dx * stretch;
        moved.y += dy * stretch;
      });
      return moved;
    });
  }
  const axes = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const span = Math.max(...axes.map((axis) => Math.max(...axis) - Math.min(...axis))) || 1;
  const [xs, ys] = axes.map((axis) => fitted(axis, span));
  return points.map((_, i) => ({ x: xs![i]!, y: ys![i]! }));
}

import type { InterestView } from '@/messages/recommend';

/** The map is 100 units wide. */
export const MAP_HEIGHT = 40;
const GAP = 1;
const ROUNDS = 300;
/** The part of the map that all bubbles cover together. */
const COVER = 0.3;
const MAX_RADIUS = 12;

export interface Bubble {
  x: number;
  y: number;
  radius: number;
}

const within = (value: number, margin: number, size: number): number =>
  Math.min(Math.max(value, margin + GAP), size - margin - GAP);

/** Each interest at its own place and sized by its share, moved just enough to overlap no other. */
export function placeBubbles(interests: Pick<InterestView, 'x' | 'y' | 'share'>[]): Bubble[] {
  const bubbles = interests.map(({ x, y, share }) => {
    // Even a muted interest needs room for its name.
    const part = 0.55 * share + 0.45 / interests.length;
    const radius = Math.min(MAX_RADIUS, Math.sqrt((part * COVER * 100 * MAP_HEIGHT) / Math.PI));
    return { x: 8 + 84 * x, y: MAP_HEIGHT * (0.2 + 0.6 * y), radius };
  });
  for (let round = 0; round < ROUNDS; round++) {
    bubbles.forEach((own, i) => {
      for (const other of bubbles.slice(0, i)) {
        const overlap =
          own.radius + other.radius + GAP - Math.hypot(own.x - other.x, own.y - other.y);
        if (overlap <= 0) continue;
        // The slight turn lets bubbles that are in one line slide past each other.
        const angle = Math.atan2(own.y - other.y, own.x - other.x) + 0.1;
        const [dx, dy] = [(Math.cos(angle) * overlap) / 2, (Math.sin(angle) * overlap) / 2];
        [own.x, own.y, other.x, other.y] = [own.x + dx, own.y + dy, other.x - dx, other.y - dy];
      }
    });
    for (const bubble of bubbles) {
      bubble.x = within(bubble.x, bubble.radius, 100);
      bubble.y = within(bubble.y, bubble.radius, MAP_HEIGHT);
    }
  }
  return bubbles;
}

import { MODEL } from '@/library/model';
import type { PortableTaste } from '@/library/records/taste';
import { aVector } from './builders';

/** Its preference is `aVector(seed)`, and its interests follow on from that seed. */
export function aTaste(seed: number, interests = 4): PortableTaste {
  return {
    model: MODEL.name,
    preference: { vector: [...aVector(seed)], weight: 1 },
    interests: Array.from({ length: interests }, (_, i) => ({
      vector: [...aVector(seed + i + 1)],
      weight: 1 / 2 ** (i + 1),
    })),
  };
}

export const cosine = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  Array.from(a).reduce((sum, value, i) => sum + value * b[i], 0);

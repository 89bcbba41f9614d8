import { MODEL } from '@/library/model';
import type { PortableTaste } from '@/library/records/taste';
import { EMPHASIS, type Taste } from './taste';

/** The taste without its pages or its muted interests. An interest's weight is its share. */
export function toPortable({ preference, interests }: Taste): PortableTaste | null {
  if (!preference) return null;
  const kept = interests
    .map(({ vector, weight, emphasis }) => ({ vector, weight: weight * EMPHASIS[emphasis] }))
    .flatMap(({ vector, weight }) => (vector && weight ? { vector: [...vector], weight } : []))
    .sort((a, b) => b.weight - a.weight);
  const total = kept.reduce((sum, { weight }) => sum + weight, 0);
  return {
    model: MODEL.name,
    preference: { vector: [...preference], weight: 1 },
    interests: kept.map(({ vector, weight }) => ({ vector, weight: weight / total })),
  };
}

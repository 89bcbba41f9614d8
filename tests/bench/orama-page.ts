import { create, insert, search } from '@orama/orama';
import { MODEL } from '@/library/model';
import { idOf, syntheticVector } from '../probe/synthetic';
import { medianTime, QUERY_SEEDS } from './timing';

// Orama sorts all that passes this floor, so one that passes only the query’s topic favours it.
const FLOOR = 0.25;

export async function timeQuery(size: number) {
  const db = create({ schema: { vector: `vector[${MODEL.dimensions}]` } });
  for (let n = 0; n < size; n++) insert(db, { id: idOf(n), vector: [...syntheticVector(n)] });
  return medianTime(QUERY_SEEDS.slice(0, 40).map(syntheticVector), (value) =>
    search(db, {
      mode: 'vector',
      vector: { value, property: 'vector' },
      similarity: FLOOR,
      limit: 10,
    }),
  );
}

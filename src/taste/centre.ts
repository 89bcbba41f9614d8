import type { Catalog } from '@/library/catalog/catalog';
import { MODEL } from '@/library/model';
import { trustedVector } from './anchor';

const SAMPLE = 2000;
/** Pages imagined at the origin: the mean of a small library is one of its topics, not a centre. */
const UNSEEN_PAGES = 50;

const centres = new WeakMap<Catalog, { version: number; centre: Float32Array }>();

function measure(catalog: Catalog): Float32Array {
  const step = Math.ceil(catalog.slots.length / SAMPLE);
  const sum = new Float32Array(MODEL.dimensions);
  let count = UNSEEN_PAGES;
  for (let slot = 0; slot < catalog.slots.length; slot += step) {
    const entry = catalog.slots[slot];
    const vector = entry && trustedVector(entry, catalog);
    if (!vector) continue;
    for (let i = 0; i < sum.length; i++) sum[i]! += vector[i]!;
    count++;
  }
  return sum.map((value) => value / count);
}

/** The library's mean vector, from an even sample. */
export function centreOf(catalog: Catalog): Float32Array {
  if (centres.get(catalog)?.version !== catalog.version) {
    centres.set(catalog, { version: catalog.version, centre: measure(catalog) });
  }
  return centres.get(catalog)!.centre;
}

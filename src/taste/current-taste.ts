import type { Library } from '@/library/library';
import { DAY_MS, readEvidence } from './evidence';
import { buildTaste, type Taste } from './taste';

type Cache = Map<string | undefined, { at: number; taste: Promise<Taste> }>;
const caches = new WeakMap<Library, Cache>();

function cacheOf(library: Library): Cache {
  const known = caches.get(library);
  if (known) return known;
  const cache: Cache = new Map();
  caches.set(library, cache);
  library.onChange(({ topic }) => topic !== 'loaded' && topic !== 'settings' && cache.clear());
  return cache;
}

async function load(library: Library, collection?: string): Promise<Taste> {
  const evidence = await readEvidence(library, collection);
  return buildTaste(evidence, await library.catalog(), Date.now());
}

/** Taste is never stored. It is made from the signals, so a forgotten page leaves no trace in it. */
export function currentTaste(library: Library, collection?: string): Promise<Taste> {
  const cache = cacheOf(library);
  const known = cache.get(collection);
  if (known && Date.now() - known.at < DAY_MS) return known.taste;
  const taste = load(library, collection);
  cache.set(collection, { at: Date.now(), taste });
  taste.catch(() => cache.delete(collection));
  return taste;
}

import type { Library } from '@/library/library';
import { DAY_MS, readEvidence } from './evidence';
import { buildTaste, type Taste } from './taste';

/** Taste is never stored. It is made from the signals, so a forgotten page leaves no trace in it. */
export async function currentTaste(library: Library, collection?: string): Promise<Taste> {
  const [evidence, view] = await Promise.all([readEvidence(library, collection), library.view()]);
  return buildTaste(evidence, library.entries, view.statistics, Date.now());
}

/** Keeps each taste until the library changes, and for a day at most, since signals fade. */
export class TasteCache {
  readonly #known = new Map<string | undefined, { at: number; taste: Promise<Taste> }>();

  constructor(private readonly library: Library) {
    library.onChange(
      ({ topic }) => !['loaded', 'settings', 'pictures'].includes(topic) && this.#known.clear(),
    );
  }

  get(collection?: string): Promise<Taste> {
    const known = this.#known.get(collection);
    if (known && Date.now() - known.at < DAY_MS) return known.taste;
    const taste = currentTaste(this.library, collection);
    this.#known.set(collection, { at: Date.now(), taste });
    taste.catch(() => this.#known.delete(collection));
    return taste;
  }
}

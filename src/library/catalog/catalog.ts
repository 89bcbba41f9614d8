import { KEY_TERMS } from '@/text/page-terms';
import { MODEL } from '../model';
import type { Database } from '../schema';
import { BLOCK_SLOTS, blockOf, VECTOR_SCALE, type Block } from './block';
import type { Entry } from './entry';

const { dimensions } = MODEL;

/** Every page's entry, vector and key terms, in memory. It changes only after a write commits. */
export class Catalog {
  /** Rises with every change, so that whatever is derived from the catalog can tell it is stale. */
  version = 0;
  /** By slot, with null where a slot is free. */
  readonly slots: (Entry | null)[] = [];
  readonly blocks: Block[] = [];
  readonly #byId = new Map<string, Entry>();

  static async load(db: Database): Promise<Catalog> {
    const catalog = new Catalog();
    const { store } = db.transaction('catalog');
    const last = (await store.openKeyCursor(null, 'prev'))?.key ?? -1;
    // One request for each block: Chromium delivers them twice as fast as through `getAll`.
    const blocks = await Promise.all(Array.from({ length: last + 1 }, (_, i) => store.get(i)));
    catalog.adopt(blocks.filter((block) => !!block));
    return catalog;
  }

  get size(): number {
    return this.#byId.size;
  }

  get(id: string): Entry | undefined {
    return this.#byId.get(id);
  }

  where(test: (entry: Entry) => boolean = () => true): Entry[] {
    return this.slots.filter((entry): entry is Entry => entry !== null && test(entry));
  }

  /** False for a free slot and for another model's vector, which is never compared. */
  hasVector(slot: number): boolean {
    return this.slots[slot]?.model === MODEL.name;
  }

  revision(slot: number): number {
    return this.#block(slot).revisions[slot % BLOCK_SLOTS]!;
  }

  vector(slot: number, into: Float32Array = new Float32Array(dimensions)): Float32Array {
    const { vectors } = this.#block(slot);
    const start = (slot % BLOCK_SLOTS) * dimensions;
    for (let i = 0; i < dimensions; i++) into[i] = vectors[start + i]! / VECTOR_SCALE;
    return into;
  }

  /** The cosine between a slot's vector and a unit vector. */
  similarity(slot: number, unit: Float32Array): number {
    const { vectors } = this.#block(slot);
    const start = (slot % BLOCK_SLOTS) * dimensions;
    let even = 0;
    let odd = 0;
    for (let i = 0; i < dimensions; i += 2) {
      even += vectors[start + i]! * unit[i]!;
      odd += vectors[start + i + 1]! * unit[i + 1]!;
    }
    return (even + odd) / VECTOR_SCALE;
  }

  /** A view of `PageTerms.key`, padded with zeros. A scan of all pages reads `blocks` instead. */
  keyTerms(slot: number): Uint32Array {
    const start = (slot % BLOCK_SLOTS) * KEY_TERMS;
    return this.#block(slot).keyTerms.subarray(start, start + KEY_TERMS);
  }

  /** Takes in blocks that are safely stored, in rising order. */
  adopt(blocks: Block[]): void {
    for (const { number } of blocks) {
      this.blocks[number]?.entries.forEach((entry) => entry && this.#byId.delete(entry.id));
    }
    for (const block of blocks) {
      this.blocks[block.number] = block;
      block.entries.forEach((entry, i) => {
        this.slots[block.number * BLOCK_SLOTS + i] = entry;
        if (entry) this.#byId.set(entry.id, entry);
      });
    }
    this.version++;
  }

  #block(slot: number): Block {
    return this.blocks[blockOf(slot)]!;
  }
}

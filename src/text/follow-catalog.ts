import { BLOCK_SLOTS, type Block } from '@/library/catalog/block';
import type { Catalog } from '@/library/catalog/catalog';
import type { Entry } from '@/library/catalog/entry';
import { KEY_TERMS } from './key';

/** Something derived from every page of the catalog. */
export interface Follower {
  add(entry: Entry, key: Uint32Array): void;
  remove(entry: Entry, key: Uint32Array): void;
}

const keyIn = (block: Block, i: number): Uint32Array =>
  block.keyTerms.subarray(i * KEY_TERMS, (i + 1) * KEY_TERMS);

function catchUp(follower: Follower, seen: Block[], { blocks }: Catalog): void {
  blocks.forEach((block, number) => {
    const old = seen[number];
    if (old === block) return;
    for (let i = 0; i < BLOCK_SLOTS; i++) {
      const [before, after] = [old?.entries[i], block.entries[i]];
      if (before === after) continue;
      if (old && before) follower.remove(before, keyIn(old, i));
      if (after) follower.add(after, keyIn(block, i));
    }
    seen[number] = block;
  });
}

/**
 * Builds a follower at first use, and later tells it only of the pages that changed. A write
 * replaces the blocks and entries that it touches, so their identities show what is new.
 */
export function followCatalog<Derived extends Follower>(
  create: (catalog: Catalog) => Derived,
): (catalog: Catalog) => Derived {
  const states = new WeakMap<Catalog, { follower: Derived; seen: Block[]; version: number }>();
  return (catalog) => {
    const state = states.get(catalog) ?? { follower: create(catalog), seen: [], version: -1 };
    states.set(catalog, state);
    if (state.version !== catalog.version) catchUp(state.follower, state.seen, catalog);
    state.version = catalog.version;
    return state.follower;
  };
}

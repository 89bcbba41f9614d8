import { KEY_TERMS } from '@/text/page-terms';
import { MODEL } from '../model';
import type { Entry } from './entry';

/** Keeps a block under 64 KB, above which Chrome gives each value a file of its own. */
export const BLOCK_SLOTS = 32;

/** Unit vectors are held as 16-bit integers, which moves a cosine by less than 0.0001. */
export const VECTOR_SCALE = 32767;

/** Neighbouring slots stored as one value: reading few large values is what makes a start fast. */
export interface Block {
  number: number;
  entries: (Entry | null)[];
  vectors: Int16Array;
  keyTerms: Uint32Array;
  /** Each slot's count of vector changes. The graph compares it with what it has taken in. */
  revisions: Uint32Array;
}

export function emptyBlock(number: number): Block {
  return {
    number,
    entries: Array.from({ length: BLOCK_SLOTS }, () => null),
    vectors: new Int16Array(BLOCK_SLOTS * MODEL.dimensions),
    keyTerms: new Uint32Array(BLOCK_SLOTS * KEY_TERMS),
    revisions: new Uint32Array(BLOCK_SLOTS),
  };
}

export function copyBlock({ number, entries, vectors, keyTerms, revisions }: Block): Block {
  return {
    number,
    entries: entries.slice(),
    vectors: vectors.slice(),
    keyTerms: keyTerms.slice(),
    revisions: revisions.slice(),
  };
}

export function blockOf(slot: number): number {
  return Math.floor(slot / BLOCK_SLOTS);
}

import { MODEL } from '../model';
import type { WriteTransaction } from '../schema';
import { noVectors, type VectorSum } from '../vectors/vector-sum';

/** Raise a number when its store's contents change, by a change to `src/text` too. */
const VERSIONS = { entries: 2, summaries: 1, counts: 2, journal: 1, runs: 1, statistics: 1 };

export type DerivedStore = keyof typeof VERSIONS;
export const DERIVED_STORES = Object.keys(VERSIONS) as DerivedStore[];

export interface Stamp {
  version: number;
  model: string;
  dimensions: number;
}

export interface Sweep {
  /** The key after which it goes on. */
  after: number[];
  /** How many of the dead slots it takes out, counted from the first. */
  purged: number;
}

export interface IndexState {
  stamps: Record<DerivedStore, Stamp>;
  /** A slot is never used twice, so the runs may name one that is gone. */
  nextSlot: number;
  /** The runs hold the slots below this, and the journal the others. */
  foldedTo: number;
  vectors: VectorSum;
  /** Where pages wait that the indexes have yet to take in. */
  backlog?: 'version-1' | 'records';
  unsweptFolds: number;
  /** A forgotten page is still in the runs. */
  mustPurge: boolean;
  sweep?: Sweep;
}

export function stamp(version: number): Stamp {
  return { version, model: MODEL.name, dimensions: MODEL.dimensions };
}

export function isStamped(found: Stamp | undefined, version: number): boolean {
  const { name, dimensions } = MODEL;
  return found?.version === version && found.model === name && found.dimensions === dimensions;
}

export function isCurrent(state: IndexState | undefined): state is IndexState {
  return DERIVED_STORES.every((name) => isStamped(state?.stamps?.[name], VERSIONS[name]));
}

export function emptyState(nextSlot = 0, backlog?: IndexState['backlog']): IndexState {
  const stamps = Object.fromEntries(DERIVED_STORES.map((name) => [name, stamp(VERSIONS[name])]));
  return {
    stamps: stamps as IndexState['stamps'],
    nextSlot,
    foldedTo: nextSlot,
    vectors: noVectors(),
    backlog,
    unsweptFolds: 0,
    mustPurge: false,
  };
}

export async function putState(transaction: WriteTransaction, state: IndexState): Promise<unknown> {
  return transaction.objectStore('indexState').put(state, 'state');
}

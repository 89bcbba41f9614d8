export interface WeightedVector {
  vector: number[];
  weight: number;
}

/** A taste without its pages: what a backup holds and a friend receives. */
export interface PortableTaste {
  model: string;
  preference: WeightedVector;
  /** Heaviest first. */
  interests: WeightedVector[];
}

export interface FriendTaste {
  id: string;
  name: string;
  addedAt: number;
  taste: PortableTaste;
}

export interface RestoredTaste {
  /** `replace` sets aside the signals from before `at`, without deleting them. */
  mode: 'merge' | 'replace';
  at: number;
  taste: PortableTaste;
}

/** The taste's keys in the `state` store. */
export interface TasteState {
  friends: FriendTaste[];
  /** By collection id; the empty key is the whole library. */
  restoredTastes: Record<string, RestoredTaste>;
}

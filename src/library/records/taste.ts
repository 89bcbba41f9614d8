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

export type Emphasis = 'muted' | 'normal' | 'boosted';

/** A muted or boosted interest. Interests are regrouped as signals come, so it is known by examples. */
export interface EmphasisMark {
  id: string;
  collection?: string;
  emphasis: Emphasis;
  pageIds: string[];
  /** Its parts that came from a restored taste, without pages. */
  vectors: number[][];
}

/** The taste's keys in the `state` store. */
export interface TasteState {
  friends: FriendTaste[];
  /** Oldest first. */
  emphasisMarks: EmphasisMark[];
  /** By collection id; the empty key is the whole library. */
  restoredTastes: Record<string, RestoredTaste>;
}

/** All that stays of a forgotten page. */
export interface ForgottenPage {
  /** Of the page's id, under `forgettingSalt`. Or its key in the copy, if it was forgotten elsewhere. */
  digest: string;
  at: number;
  /** It was only a passing card here, so the same page stays on a computer where it was read. */
  wasCard?: boolean;
}

/** Forgetting's keys in the `state` store. */
export interface ForgettingState {
  /** Hex. Unlike the Merkle salt it is in no export, and no import replaces it. */
  forgettingSalt: string;
}

// Every number that depends on the scale of the models' cosines. Another model needs new ones here,
// and `npm run fit` for the files beside this one.

/** From which chance of being related a match is sure, or listed. `loose` is of the same field. */
export const CHANCE = { sure: 0.6, similar: 0.4, loose: 0.6 };

/** From this chance of being related, "because you liked" is said. Below it a page counts for less. */
export const BECAUSE = { chance: 0.07, otherwise: 0.8 };

/**
 * A page with a text is loosely related on a lower chance too, if one of the two names the other, or if its
 * centred cosine leads that of the subject's 40th neighbour: the nearest of a crowd is near by
 * chance, but one that stands out is not.
 */
export const STANDING_OUT = {
  chance: 0.1,
  place: 40,
  lead: 0.15,
  /** Puts `Signs.allWords` on that scale, where there is no cosine. */
  wordsAlone: 5,
};

/** How much the cosines of two pages' vectors and of their terms add to their likeness. */
export const LIKENESS = {
  meaning: 0.5,
  words: 1,
  /** Puts words alone on the scale of words and meaning together. */
  wordsAlone: 2.2,
  /** The same for a vector that came without pages. */
  meaningAlone: 0.7,
};

/** The cosine that any two shop pages have for their style, as do two that the second model read. */
export const SHARED_STYLE = 0.2;

/** In likeness. */
export const TASTE = {
  /** Groups whose pages are this alike on average are one interest, or at least one field. */
  sameInterest: 0.2,
  sameField: 0.08,
  /** However pages are regrouped, a mark goes to the interest nearest its own, if it is this near. */
  sameAsMarked: 0.4,
  /** Below this, an anchor does not draw a page. */
  reason: 0.19,
  /** From here, a page belongs to a muted interest. */
  muted: 0.13,
};

/** What the centred cosine and the terms' cosine add to an anchor's pull. */
export const PULL = { meaning: 0.5, words: 0.7 };

/** With this cosine, a page is a hit whatever its words. */
export const SEARCH_MEANING = 0.28;

/** Any few words are near any other few. So this much more is asked of a card, and of an unknown word. */
export const SEARCH_BREVITY = 0.12;

/** Shop pages about different goods seldom get past a cosine of 0.5. */
export const SAME_SORT_MEANING = 0.55;

import type { Language } from './language';

/** From here on, a page is "like" another. See docs/ranking.md for how both were set. */
export const FLOOR = 0.24;
export const LOOSE_FLOOR = 0.13;

const MEANING = 0.5;
const WORDS = 1;
/** Puts words alone on the scale of words and meaning together. */
const WORDS_ALONE = 2.2;

/** The model knows English only. In any other language it finds all pages alike. */
export const isUnderstood = (language: Language): boolean => language === 'en';

/** How alike two pages are, from the cosines of their vectors (where trusted) and of their terms. */
export function likeness(meaning: number | undefined, words: number): number {
  if (meaning === undefined) return Math.min(WORDS_ALONE * words, MEANING + WORDS * words);
  return MEANING * Math.max(0, meaning) + WORDS * words;
}

import { isCommonEnglish } from '@/text/commonness';
import { isStopWord, languageOfText, type Language } from '@/text/language';
import type { TermStatistics } from '@/text/term-statistics';
import { fold, hashWord } from '@/text/terms';
import { characterPairs, joinedCodes, spacedPart, unspacedRuns, words } from '@/text/words';

/** A page's terms are held as bits, in two halves of a 32-bit number. */
export const MAX_TERMS = 16;
/** A longer query describes a page and names no site. */
const MAX_JOINED_WORDS = 6;

export interface QueryTerm {
  word: string;
  hash: number;
  /** A pair of characters from two words. It counts only if some page has it. */
  isOptional: boolean;
  isQuoted: boolean;
  /** It is being typed. */
  isOpen: boolean;
}

/** A page that has the whole has its parts: `KX-TS620`, or `rollingstone` for "rolling stone". */
interface Whole {
  hash: number;
  parts: number[];
}

export interface Query {
  text: string;
  language: Language;
  terms: QueryTerm[];
  wholes: Whole[];
}

const isTelling = (word: string): boolean => !isStopWord(fold(word), 'en');

function wholesIn(text: string, spaced: string[]): Whole[] {
  const neighbours = (spaced.length > MAX_JOINED_WORDS ? [] : spaced).flatMap((_, i) =>
    [2, 3].map((length) => spaced.slice(i, i + length)).filter((run, j) => run.length === j + 2),
  );
  // "A round" is not "around".
  const telling = neighbours.filter((run) => run.filter(isTelling).length > 1);
  return [...joinedCodes(text).map(words), ...telling].map((parts) => ({
    hash: hashWord(parts.join('')),
    parts: parts.map(hashWord),
  }));
}

export function parseQuery(
  text: string,
  { isOpenEnded = false, quoted = [] }: { isOpenEnded?: boolean; quoted?: string[] } = {},
): Query {
  const spaced = words(spacedPart(text));
  const telling = spaced.filter(isTelling);
  const runs = unspacedRuns(text);
  const pairs = runs.flatMap((run) => ([...run].length > 1 ? characterPairs(run) : run));
  const withinWords = runs.flatMap(words).flatMap(characterPairs);
  const all = [...joinedCodes(text), ...(telling.length ? telling : spaced), ...pairs];
  const inQuotes = quoted.flatMap((phrase) => parseQuery(phrase).terms.map(({ word }) => word));
  const terms = new Map<number, QueryTerm>();
  for (const word of all) {
    terms.set(hashWord(word), {
      word,
      hash: hashWord(word),
      isOptional: pairs.includes(word) && !withinWords.includes(word),
      // A page may write a code's parts with other marks between them.
      isQuoted: inQuotes.includes(word) && !/[-./‐‑]/.test(word),
      isOpen: isOpenEnded && word === spaced.at(-1) && text.endsWith(word),
    });
  }
  return {
    text,
    language: languageOfText(text),
    terms: [...terms.values()].slice(0, MAX_TERMS),
    wholes: wholesIn(text, spaced),
  };
}

/** Below this share of the library, a few stray pages would load the second model for any rare name. */
const FOREIGN_SHARE = 0.1;

/** A few words seldom show their language. If none is common in English, the library decides. */
export function likelyLanguage(
  { language, text }: Query,
  { pages, pagesIn }: TermStatistics,
): Language {
  const isForeignLibrary = pages - (pagesIn.en ?? 0) > FOREIGN_SHARE * pages;
  if (language !== 'en' || !isForeignLibrary) return language;
  const all = words(text);
  const english = all.map(hashWord).filter(isCommonEnglish);
  return english.length * 2 < all.length ? 'other' : 'en';
}

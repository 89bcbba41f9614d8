import { detectLanguage, isStopWord, type Language } from '@/text/language';
import { fold, hashWord } from '@/text/terms';
import { characterPairs, joinedCodes, spacedPart, unspacedRuns, words } from '@/text/words';

export const MAX_QUERY_LENGTH = 500;
const MAX_TERMS = 12;

export interface QueryTerm {
  word: string;
  hash: number;
  /** For a code such as `KX-TS620`, the hashes of its parts. A page with the whole has those too. */
  parts: number[];
}

export interface Query {
  text: string;
  language: Language;
  terms: QueryTerm[];
}

export function parseQuery(typed: string): Query {
  const text = typed.trim().slice(0, MAX_QUERY_LENGTH);
  const language = detectLanguage(words(text));
  const spaced = words(spacedPart(text));
  const telling = spaced.filter((word) => !isStopWord(fold(word), 'en'));
  const pairs = unspacedRuns(text).flatMap((run) =>
    [...run].length > 1 ? characterPairs(run) : run,
  );
  const all = [...joinedCodes(text), ...(telling.length ? telling : spaced), ...pairs];
  const terms = new Map<number, QueryTerm>();
  for (const word of all) {
    const hash = hashWord(word);
    terms.set(hash, { word, hash, parts: /[-./‐‑]/.test(word) ? words(word).map(hashWord) : [] });
  }
  return { text, language, terms: [...terms.values()].slice(0, MAX_TERMS) };
}

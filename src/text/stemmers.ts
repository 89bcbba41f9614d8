import { stemmer as nl } from '@orama/stemmers/dutch';
import { stemmer as en } from '@orama/stemmers/english';
import { stemmer as fr } from '@orama/stemmers/french';
import { stemmer as de } from '@orama/stemmers/german';
import { stemmer as it } from '@orama/stemmers/italian';
import { stemmer as pt } from '@orama/stemmers/portuguese';
import { stemmer as ru } from '@orama/stemmers/russian';
import { stemmer as es } from '@orama/stemmers/spanish';
import type { Language } from './language';
import { fold } from './terms';

const STEMMERS: Partial<Record<Language, (word: string) => string>> = {
  en,
  de,
  fr,
  es,
  it,
  pt,
  nl,
  ru,
};
const INFLECTABLE = /^\p{L}{3,30}$/u;
/** A shorter root, such as the "us" of "using", belongs to too many words. */
const MIN_ROOT = 3;
/** Most words of a page were on the pages before it too. */
const REMEMBERED = 20_000;

const roots = new Map<string, string>();

/** What the word's inflections in that language share, folded. Undefined if there is no telling. */
export function rootOf(word: string, language: Language): string | undefined {
  const stemmer = STEMMERS[language];
  if (!stemmer) return undefined;
  const key = language + word;
  let root = roots.get(key);
  if (root === undefined) {
    if (roots.size === REMEMBERED) roots.clear();
    root = INFLECTABLE.test(word) ? fold(stemmer(word.toLowerCase())) : '';
    roots.set(key, root);
  }
  return root.length >= MIN_ROOT ? root : undefined;
}

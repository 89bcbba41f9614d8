import { STOP_WORDS } from './stop-words';
import { fold } from './terms';

export type Language = keyof typeof STOP_WORDS | 'other';

/** A stored page names its language by its place here, in four bits. */
export const LANGUAGES = ['other', ...Object.keys(STOP_WORDS)] as Language[];

const SAMPLE = 300;
/** Running text is a third stop words. Far fewer, and they are likely a coincidence. */
const TELLING_SHARE = 0.15;
const TELLING_COUNT = 3;
const PROSE_WORDS = 40;
const LATIN = /^[\p{sc=Latin}\p{N}]/u;
const HIRAGANA = /^\p{sc=Hiragana}+$/u;

/** The words decide where they can, since many sites declare English whatever they write in. */
export function detectLanguage(words: string[], declared?: string): Language {
  const sample = words.slice(0, SAMPLE).map(fold);
  let best: Language = 'other';
  let most = 0;
  for (const [language, stopWords] of Object.entries(STOP_WORDS)) {
    const found = sample.filter((word) => stopWords.has(word));
    if (found.length <= most || new Set(found).size < TELLING_COUNT) continue;
    [best, most] = [language as Language, found.length];
  }
  if (most > TELLING_SHARE * sample.length) return best;
  const known = LANGUAGES.find((language) => language === declared);
  if (declared && declared !== 'en') return known ?? 'other';
  // Prose, unlike a list of names or parts, is mostly in lower case.
  const prose = words.slice(0, SAMPLE).filter((word) => /^[a-zà-ž]+$/.test(word));
  const english = prose.filter((word) => STOP_WORDS.en.has(word));
  if (!declared && prose.length > PROSE_WORDS && english.length < prose.length / 20) return 'other';
  if (sample.filter((word) => LATIN.test(word)).length * 2 < sample.length) return scriptOf(sample);
  const accented = words.slice(0, SAMPLE).filter((word) => /[À-ž]/.test(word)).length;
  return accented > 1 && accented > TELLING_SHARE * sample.length ? 'other' : 'en';
}

function scriptOf(sample: string[]): Language {
  const text = sample.join('');
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return 'ja';
  if (/\p{sc=Han}/u.test(text)) return 'zh';
  return /\p{sc=Cyrillic}/u.test(text) ? 'ru' : 'other';
}

export function isStopWord(folded: string, language: Language): boolean {
  if (STOP_WORDS.en.has(folded)) return true;
  if (language === 'other')
    return folded.length < 4 && /^[\p{sc=Latin}\p{sc=Greek}]+$/u.test(folded);
  return STOP_WORDS[language].has(folded) || (language === 'ja' && HIRAGANA.test(folded));
}

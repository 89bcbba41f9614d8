import { STOP_WORDS } from './stop-words';
import { fold } from './terms';

export type Language = keyof typeof STOP_WORDS | 'other';

/** A stored page names its language by its place here, in four bits. */
export const LANGUAGES = ['other', ...Object.keys(STOP_WORDS)] as Language[];

const SAMPLE = 300;
/** Running text is a third stop words. Far fewer, and they are likely a coincidence. */
const TELLING_SHARE = 0.12;
const PROSE_WORDS = 40;
/** Stop words elsewhere that English uses too, and so prove nothing. */
const ALSO_ENGLISH = new Set(
  `man war die hat den come son era van met door plus pour dove solo sin hay dan par pendant tan
  ai al com mit os la las los el de c e j l n u y`.split(/\s+/),
);
const LATIN = /^[\p{sc=Latin}\p{N}]/u;
const HIRAGANA = /^\p{sc=Hiragana}+$/u;

function byStopWords(sample: string[]): Language | undefined {
  const foreign = sample.filter((word) => !STOP_WORDS.en.has(word) && !ALSO_ENGLISH.has(word));
  let best: Language | undefined;
  let most = 0;
  for (const [language, stopWords] of Object.entries(STOP_WORDS)) {
    const found = (language === 'en' ? sample : foreign).filter((word) => stopWords.has(word));
    if (found.length <= most) continue;
    most = found.length;
    best = new Set(found).size > (language === 'en' ? 2 : 1) ? (language as Language) : undefined;
  }
  return most > TELLING_SHARE * sample.length ? best : undefined;
}

function byScript(sample: string[]): Language | undefined {
  if (sample.filter((word) => LATIN.test(word)).length * 2 >= sample.length) return undefined;
  const text = sample.join('');
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return 'ja';
  if (/\p{sc=Han}/u.test(text)) return 'zh';
  return /\p{sc=Cyrillic}/u.test(text) ? 'ru' : 'other';
}

/** Lower-case words only, since names and lists of parts look foreign in any language. */
function looksForeign(words: string[], declared?: string): boolean {
  const prose = words.filter((word) => /^\p{Ll}+$/u.test(word));
  const accented = prose.filter((word) => /[^a-z]/.test(word)).length;
  const english = prose.filter((word) => STOP_WORDS.en.has(word)).length;
  if (accented > Math.max(1, english, TELLING_SHARE * prose.length)) return true;
  return !declared && prose.length > PROSE_WORDS && english < prose.length / 20;
}

/** The words decide where they can, since many sites declare English whatever they write in. */
export function detectLanguage(allWords: string[], declared?: string): Language {
  const words = allWords.slice(0, SAMPLE);
  const sample = words.map(fold);
  const found = byScript(sample) ?? byStopWords(sample);
  if (found) return found;
  if (declared && declared !== 'en')
    return LANGUAGES.find((known) => known === declared) ?? 'other';
  return looksForeign(words, declared) ? 'other' : 'en';
}

export function isStopWord(folded: string, language: Language): boolean {
  if (STOP_WORDS.en.has(folded)) return true;
  if (language === 'other') return /^[\p{sc=Latin}\p{sc=Greek}]{1,3}$/u.test(folded);
  return STOP_WORDS[language].has(folded) || (language === 'ja' && HIRAGANA.test(folded));
}

import type { PageView } from '../page/page-view';
import { wordsOf } from '../page/plain-text';
import { COMMON_WORDS, SCRIPTS } from './language-marks';

const SAMPLE_LENGTH = 2000;
const MIN_HITS = 4;
/** How far a language must lead the one that the page claims. */
const CLEAR_LEAD = 2;

const LANGUAGES_BY_WORD = new Map<string, string[]>();
for (const [language, words] of Object.entries(COMMON_WORDS)) {
  for (const word of words.split(' ')) {
    LANGUAGES_BY_WORD.set(word, [...(LANGUAGES_BY_WORD.get(word) ?? []), language]);
  }
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function claimedLanguage(page: PageView): string | undefined {
  const claims = [
    page.document.documentElement?.getAttribute('lang') ?? '',
    ...page.meta('content-language', 'og:locale', 'dc.language'),
  ];
  const code = claims
    .map((claim) => /^(?!und|mul|zxx)[a-z]{2,3}(?![a-z])/i.exec(claim)?.[0])
    .find(Boolean);
  return code && new Intl.Locale(code).language.replace(/^n[bn]$/, 'no');
}

const scriptOf = (language: string): string | undefined =>
  new Intl.Locale(language).maximize().script;

function byCommonWords(sample: string, claim: string | undefined): string | undefined {
  const words = wordsOf(sample);
  const hits = new Map<string, number>();
  for (const word of words) {
    for (const language of LANGUAGES_BY_WORD.get(word) ?? []) {
      hits.set(language, (hits.get(language) ?? 0) + 1);
    }
  }
  const [best, most = 0] = [...hits].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (most < Math.max(MIN_HITS, words.length * 0.05)) return claim;
  if (!claim) return best;
  // A language without a word list may share its common words with any other but English.
  const isOutvoted = claim in COMMON_WORDS || best === 'en';
  return isOutvoted && most > (hits.get(claim) ?? 0) * CLEAR_LEAD ? best : claim;
}

/** The language that the page claims, unless its text is clearly in another. */
export function readLanguage(page: PageView, text: string): string | undefined {
  const claim = claimedLanguage(page);
  const sample = text.slice(0, SAMPLE_LENGTH);
  const latin = count(sample, /[a-z]/gi);
  const script = SCRIPTS.find(({ letters, weight }) => count(sample, letters) * weight > latin);
  if (!script && latin < 20) return claim;
  const fits = claim && (script?.codes ?? /Latn/).test(scriptOf(claim) ?? '');
  const believed = fits ? claim : undefined;
  if (script?.language === 'zh' && count(sample, /[\u3040-\u30ff]/g) > 2) return 'ja';
  if (script && script.language !== 'ru' && script.language !== 'ar') {
    return believed ?? script.language;
  }
  return byCommonWords(sample, believed) ?? (script ? script.language : claim);
}

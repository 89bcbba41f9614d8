import type { Highlighted } from '@/recommend/results';
import { fold, stem } from '@/text/terms';
import { isUnspaced } from '@/text/words';
import type { Query } from './query';

const EXCERPT_LENGTH = 220;
const LEAD_IN = 50;
const HITS_PER_TERM = 20;

/** The accented letters that fold to each plain one. */
const ACCENTED = new Map<string, string>([['е', 'ё']]);
for (const [first, last] of [
  [0xe0, 0x24f],
  [0x3ac, 0x3ce],
  [0x1ea0, 0x1ef9],
] as const) {
  for (let code = first; code <= last; code++) {
    const letter = String.fromCharCode(code);
    if (/\p{Ll}/u.test(letter))
      ACCENTED.set(fold(letter), (ACCENTED.get(fold(letter)) ?? '') + letter);
  }
}

/** Matches the spellings that have the word's hash. A word holds nothing that needs escaping. */
function patternOf(word: string): RegExp {
  if (isUnspaced(word)) return new RegExp(word, 'gu');
  const root = stem(fold(word));
  const letters = [...root].map(
    (letter) => `[${letter.replace(/[^\p{L}\p{N}\p{M}]/u, '')}${ACCENTED.get(letter) ?? ''}]`,
  );
  if (root.endsWith('y')) letters.push(`(?:${letters.pop()}|ie)`);
  const body = letters.join(/\d/.test(root) ? '[-./‐‑]?' : '');
  const ending = /[а-я]$/.test(root) ? '[а-яё]{0,3}' : '(?:e?s)?';
  return new RegExp(`(?:${body}${ending}|${word.replaceAll('.', '\\.')})`, 'giu');
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const isJoined = (character = ''): boolean =>
  WORD_CHARACTER.test(character) && !isUnspaced(character);

interface Hit {
  start: number;
  end: number;
  term: number;
}

/** Finds a query's words in texts and cuts those into runs. */
export class Highlighter {
  readonly #patterns: { pattern: RegExp; isWhole: boolean }[];

  constructor({ terms }: Query) {
    this.#patterns = terms.map(({ word }) => ({
      pattern: patternOf(word),
      isWhole: !isUnspaced(word),
    }));
  }

  whole(text: string): Highlighted {
    const runs: Highlighted = [];
    let done = 0;
    for (const { start, end } of this.#hits(text)) {
      if (start > done) runs.push({ text: text.slice(done, start), hit: false });
      if (!runs.at(-1)?.hit) runs.push({ text: '', hit: true });
      runs.at(-1)!.text += text.slice(Math.max(start, done), Math.max(end, done));
      done = Math.max(done, end);
    }
    return done < text.length ? [...runs, { text: text.slice(done), hit: false }] : runs;
  }

  /** The stretch with most of the query's words, from the first text that has any. */
  excerpt(texts: string[], otherwise: string): Highlighted {
    for (const text of texts) {
      const hits = this.#hits(text);
      const variety = hits.map(({ start }) => {
        const near = hits.filter(
          (hit) => hit.start >= start && hit.end <= start + EXCERPT_LENGTH - LEAD_IN,
        );
        return new Set(near.map((hit) => hit.term)).size;
      });
      const best = hits[variety.indexOf(Math.max(...variety))];
      if (best) return this.whole(around(text, best.start));
    }
    return this.whole(around(otherwise, 0));
  }

  #hits(text: string): Hit[] {
    const hits = this.#patterns.flatMap(({ pattern, isWhole }, term) => {
      const found: Hit[] = [];
      for (const { index: start, 0: match } of text.matchAll(pattern)) {
        const end = start + match.length;
        if (isWhole && (isJoined(text[start - 1]) || isJoined(text[end]))) continue;
        if (found.push({ start, end, term }) === HITS_PER_TERM) break;
      }
      return found;
    });
    return hits.sort((a, b) => a.start - b.start);
  }
}

function around(text: string, at: number): string {
  const start = Math.max(0, at - LEAD_IN);
  const end = start + EXCERPT_LENGTH;
  const before = start ? `…${text.slice(start, at).replace(/^\S{0,20}\s/, '')}` : text.slice(0, at);
  const after =
    end < text.length ? `${text.slice(at, end).replace(/\s\S{0,20}$/, '')}…` : text.slice(at);
  return (before + after).replace(/\s+/g, ' ').replace(/\p{Surrogate}/gu, '');
}

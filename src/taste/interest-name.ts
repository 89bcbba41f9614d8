import type { Catalog } from '@/library/catalog/catalog';
import type { Entry } from '@/library/catalog/entry';
import { termId } from '@/text/key';
import { headline } from '@/text/names';
import { hashWord } from '@/text/terms';
import { words } from '@/text/words';
import { pageAnchor } from './anchor';

const NAME_WORDS = 2;
const NAMED_FROM = 12;

/** The words of these pages' titles that most of them are about. Empty if there are none. */
export function nameOfInterest(members: Entry[], catalog: Catalog): string {
  const pages = members.slice(0, NAMED_FROM);
  const vectors = pages.map((entry) => pageAnchor(entry, undefined, 1, catalog).terms);
  const found = new Map<number, { word: string; score: number }>();
  for (const word of pages.flatMap(({ title }) => words(headline(title)))) {
    const id = termId(hashWord(word));
    const weights = vectors.flatMap((terms) => terms.get(id) ?? []);
    const score = weights.length * weights.reduce((sum, weight) => sum + weight, 0);
    if (score && !found.has(id) && !/^\d+$/.test(word)) found.set(id, { word, score });
  }
  return [...found.values()]
    .sort((a, b) => b.score - a.score)
    .slice(0, NAME_WORDS)
    .map(({ word }) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join(' · ');
}

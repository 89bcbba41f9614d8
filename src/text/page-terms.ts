import type { Page } from '@/library/records/page';
import { hashTerm, terms } from './terms';

/** How many numbers the catalog keeps in memory for each page. */
export const KEY_TERMS = 96;

export interface PageTerms {
  /** At most `KEY_TERMS` numbers that stand for the page in ranking. Zero marks the end. */
  key: Uint32Array;
  /** The hash of every term by which the page can be found, each once. */
  all: Uint32Array;
}

export function pageTerms(page: Page, text: string): PageTerms {
  const counts = new Map<string, number>();
  for (const term of terms(`${page.title}\n${text}`)) counts.set(term, (counts.get(term) ?? 0) + 1);
  const all = Uint32Array.from(
    [...counts].sort((a, b) => b[1] - a[1]),
    ([term]) => hashTerm(term),
  );
  return { key: all.slice(0, KEY_TERMS), all };
}

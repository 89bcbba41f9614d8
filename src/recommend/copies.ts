import type { Catalog } from '@/library/catalog/catalog';
import type { Entry } from '@/library/catalog/entry';
import type { Page } from '@/library/records/page';
import { termId } from '@/text/key';
import { headline } from '@/text/names';
import { fold } from '@/text/terms';
import { words } from '@/text/words';
import { isSameSite } from './sites';

/** Shares of the key terms that two pages have in common. */
const SAME_TEXT = 0.8;
const SAME_TEXT_UNDER_SAME_TITLE = 0.5;
/** With fewer terms, a page is little more than its title. */
const FULL_TEXT_TERMS = 20;
/** Unrelated pages share titles such as "Getting started", but hardly a longer one. */
const UNIQUE_TITLE_WORDS = 4;

/** What tells a copy of a page from another page. */
export interface Fingerprint extends Pick<Page, 'site' | 'kind'> {
  title: string;
  headline: string[];
  terms: Set<number>;
}

export function fingerprint(
  { site, kind, title }: Pick<Page, 'site' | 'kind' | 'title'>,
  key: Uint32Array,
): Fingerprint {
  const terms = new Set<number>();
  for (let i = 1; key[i]; i++) terms.add(termId(key[i]!));
  const plain = (text: string): string[] => words(text).map(fold);
  return { site, kind, terms, title: plain(title).join(' '), headline: plain(headline(title)) };
}

/** Fingerprints of stored pages, each made once. */
export function fingerprinter(catalog: Catalog): (entry: Entry) => Fingerprint {
  const made = new Map<Entry, Fingerprint>();
  return (entry) => {
    if (!made.has(entry)) made.set(entry, fingerprint(entry, catalog.keyTerms(entry.slot)));
    return made.get(entry)!;
  };
}

const numbersIn = (title: string): string => title.match(/\d+/g)?.join() ?? '';

/** The same text under another address. A product in another shop is no copy. */
export function isCopy(a: Fingerprint, b: Fingerprint): boolean {
  if (a.kind === 'product' || b.kind === 'product') return a.title === b.title && isSameSite(a, b);
  // Parts of a series and notes on two releases may differ in little but a number.
  if (numbersIn(a.title) !== numbersIn(b.title) && isSameSite(a, b)) return false;
  const [fewer, more] = a.terms.size < b.terms.size ? [a.terms, b.terms] : [b.terms, a.terms];
  let shared = 0;
  for (const term of fewer) if (more.has(term)) shared++;
  const isFullText = fewer.size >= FULL_TEXT_TERMS;
  if (isFullText && shared >= SAME_TEXT * Math.sqrt(fewer.size * more.size)) return true;
  if (a.headline.join() !== b.headline.join()) return false;
  if (isFullText) return shared >= SAME_TEXT_UNDER_SAME_TITLE * fewer.size;
  return a.headline.length >= UNIQUE_TITLE_WORDS || shared >= SAME_TEXT * more.size;
}

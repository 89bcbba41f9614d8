import type { Entry } from '@/library/catalog/entry';
import { termId } from '@/text/key';
import { countNames, nameOf } from '@/text/names';
import { termIndexOf } from '@/text/term-index';
import type { Context } from './context';
import { groupsOf } from './groups';
import type { Portrait } from './portrait';

/** More pages than this under one title, and it names none of them: "Home", "Introduction". */
const PAGES_PER_NAME = 3;
const MAX_NAMED = 100;
/** A word that this many pages are about names none in particular, and is slow to look up. */
const COMMON = 1000;
const WORDS_LOOKED_UP = 2;

/** The pages whose titles the subject's text names. */
export function namedBy({ analysis }: Portrait, { catalog }: Context): Set<Entry> {
  const { names } = groupsOf(catalog);
  const isName = (id: number): boolean => !!names.size(id) && names.size(id) <= PAGES_PER_NAME;
  const mostNamed = [...countNames(analysis.sequence, isName)].sort((a, b) => b[1] - a[1]);
  return new Set(
    mostNamed.slice(0, MAX_NAMED).flatMap(([id]) => names.members(id, PAGES_PER_NAME)),
  );
}

/** Tells whether a page's text has the rarest words of the subject's name, if it has a name. */
export async function naming(
  { page, analysis }: Portrait,
  { library, catalog }: Context,
): Promise<(entry: Entry) => boolean> {
  const index = termIndexOf(catalog);
  const pagesWith = (hash: number): number => index.pagesWith(termId(hash));
  const isTelling = (hash: number): boolean =>
    pagesWith(hash) < COMMON && analysis.terms.some((term) => term.hash === hash && term.weight);
  const name = page.kind === 'product' ? [] : nameOf(page.title).filter(isTelling);
  if (!name.length) return () => false;
  const rarest = name.sort((a, b) => pagesWith(a) - pagesWith(b)).slice(0, WORDS_LOOKED_UP);
  const holders = (await library.slotsWithTerms(rarest)).map((slots) => new Set(slots));
  return ({ slot }) => holders.every((slots) => slots.has(slot));
}

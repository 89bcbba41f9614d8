import type { Library } from '@/library/library';
import type { View } from '@/library/reading/view';
import type { Collection } from '@/library/records/collection';
import { isCommonEnglish } from '@/text/commonness';
import type { Language } from '@/text/language';
import { rootOf } from '@/text/stemmers';
import { fold, hashTerm, hashWord } from '@/text/terms';
import { isUnspaced, words } from '@/text/words';
import type { Query, QueryTerm } from './query';
import { completionsOf, correctionsOf, slipsBetween } from './spelling';

/** A query seldom shows its language, so it is stemmed in this many of the library's. */
const STEMMED_LANGUAGES = 3;
const PAGES_PER_COLLECTION = 500;
const MIN_TYPO = 4;
/** Fewer letters than this are completed only at the end of the query. */
const MIN_CUT_SHORT = 4;

/** A word of the query, and what the library has for it. */
export interface FoundTerm extends QueryTerm {
  /** The pages that have it, or else what it was taken to mean. Some may be listed twice. */
  slots: number[][];
  /** Those that have an inflection of it, or a longer word. */
  looseSlots: number[][];
  roots: { root: string; language: Language }[];
  /** The other words that were looked up for it. */
  forms: string[];
  /** The word that it was taken to mean. */
  meant?: string;
  isTypo?: boolean;
}

const hasAny = (lists: number[][]): boolean => lists.some((slots) => slots.length > 0);
export const isKnown = (term: FoundTerm): boolean => hasAny(term.slots) || hasAny(term.looseSlots);
const mayBeMisspelt = ({ word, isQuoted }: QueryTerm): boolean =>
  !isQuoted && /^[\p{L}\p{M}]{2,30}$/u.test(word) && !isUnspaced(word);

function rootsOf({ word, isQuoted }: QueryTerm, view: View): FoundTerm['roots'] {
  return Object.entries(isQuoted ? {} : view.statistics.pagesIn)
    .filter(([, pages]) => pages)
    .sort((a, b) => b[1] - a[1])
    .map(([language]) => language as Language)
    .flatMap((language) => {
      const root = rootOf(word, language);
      return root ? { root, language } : [];
    })
    .slice(0, STEMMED_LANGUAGES);
}

async function asTyped(view: View, { wholes }: Query, term: QueryTerm): Promise<FoundTerm> {
  const roots = rootsOf(term, view);
  const within = wholes.filter(({ parts }) => parts.includes(term.hash)).map(({ hash }) => hash);
  const inflected = new Set(roots.map(({ root }) => hashTerm(root)));
  inflected.delete(term.hash);
  const [slots, looseSlots] = await Promise.all([
    view.holders([term.hash, ...within]),
    view.holders([...inflected]),
  ]);
  return { ...term, slots, looseSlots, roots, forms: [] };
}

async function addCollections(
  library: Library,
  collections: Collection[],
  terms: FoundTerm[],
): Promise<void> {
  for (const { id, name } of collections) {
    const hashes = words(name).map(hashWord);
    const naming = terms.filter(({ hash }) => hashes.includes(hash));
    if (!naming.length) continue;
    const pages = await library.entries.latest(PAGES_PER_COLLECTION, {
      filter: { collection: id },
    });
    for (const term of naming) term.slots.push(pages.map(({ slot }) => slot));
  }
}

/** For each list, how well it goes with the query's other words: zero if no page has one of them too. */
function company(lists: number[][], term: FoundTerm, terms: FoundTerm[]): number[] | undefined {
  const others = terms.filter((other) => other !== term && isKnown(other));
  if (!others.length) return undefined;
  const sets = others.map((other) => new Set([...other.slots, ...other.looseSlots].flat()));
  return lists.map((slots) => {
    const shared = slots.map((slot) => sets.filter((set) => set.has(slot)).length).filter(Boolean);
    // The best page decides. Between equals, a word that is everywhere loses to one that belongs.
    return (
      shared.length && shared.reduce((a, b) => Math.max(a, b)) + shared.length / (slots.length + 1)
    );
  });
}

const bestOf = (forms: string[], scores: number[] = []): string | undefined =>
  forms[Math.max(0, scores.indexOf(Math.max(...scores)))];

interface Completing {
  completions: string[];
  isWord: boolean;
  holders: number[][];
}

async function completing(view: View, { word }: QueryTerm): Promise<Completing> {
  const found = await completionsOf(view, fold(word));
  return { ...found, holders: await view.holders(found.completions.map(hashWord)) };
}

function complete(
  { completions, isWord, holders }: Completing,
  term: FoundTerm,
  terms: FoundTerm[],
): void {
  const isWhole = isWord || isCommonEnglish(term.hash);
  if (!isWhole && completions.length)
    term.meant = bestOf(completions, company(holders, term, terms));
  (isWhole ? term.looseSlots : term.slots).push(...holders);
  term.forms = completions;
}

async function correct(view: View, term: FoundTerm, terms: FoundTerm[]): Promise<void> {
  const typo = fold(term.word);
  const inflections = term.looseSlots.flat();
  // A stemmer also finds a root in a typo: "projecter" is no form of "project", but "projector".
  const isOtherWord = (word: string): boolean =>
    !inflections.length ||
    (slipsBetween(word, typo) === 1 &&
      word.startsWith(typo.slice(0, 2)) &&
      !term.roots.some(({ root, language }) => rootOf(word, language) === root));
  const corrections = (await correctionsOf(view, typo)).filter(isOtherWord);
  const holders = await view.holders(corrections.map(hashWord));
  const scores = company(holders, term, terms);
  // A real word that the library lacks is seldom one slip from a word that suits the others.
  if (!corrections.length || scores?.every((score) => !score)) return;
  const meant = bestOf(corrections, scores)!;
  Object.assign(term, { meant, isTypo: true, forms: corrections });
  corrections.forEach((word, i) =>
    (word === meant ? term.slots : term.looseSlots).push(holders[i]!),
  );
}

/** Finds the pages of each word, completing the one being typed and mending those that no page has. */
export async function lookUp(library: Library, view: View, query: Query): Promise<FoundTerm[]> {
  const open = query.terms.find((term) => term.isOpen && mayBeMisspelt(term));
  const [ofOpen, collections, terms] = await Promise.all([
    open && completing(view, open),
    library.collections.list(),
    Promise.all(query.terms.map((term) => asTyped(view, query, term))),
  ]);
  await addCollections(library, collections, terms);
  const doubtful = terms.filter((term) => mayBeMisspelt(term));
  for (const term of doubtful) {
    const mayBeCut = !isCommonEnglish(term.hash) && term.word.length >= MIN_CUT_SHORT;
    if (term.isOpen) complete(ofOpen!, term, terms);
    else if (mayBeCut && !isKnown(term)) complete(await completing(view, term), term, terms);
  }
  const lacking = doubtful.filter(
    (term) => !hasAny(term.slots) && !isCommonEnglish(term.hash) && term.word.length >= MIN_TYPO,
  );
  // So many unknown words are another language.
  if (lacking.filter((term) => !isKnown(term)).length > Math.max(2, terms.length / 2)) return terms;
  for (const term of lacking) await correct(view, term, terms);
  return terms;
}

/** The query with these terms as they were taken. */
export function rewritten(text: string, terms: FoundTerm[]): string {
  const meant = new Map(terms.map(({ hash, meant }) => [hash, meant]));
  return text.replace(/[\p{L}\p{N}\p{M}]+/gu, (word) => meant.get(hashWord(word)) ?? word);
}

import { SEARCH_BREVITY, SEARCH_MEANING, SHARED_STYLE } from '@/calibration/thresholds';
import type { Embedder } from '@/embed/embedder';
import { modelFor } from '@/embed/passage';
import { isBrief, trustedVector, type Entry } from '@/library/entry';
import { isOwn } from '@/library/filter';
import { knowsLanguage, MODEL, MULTILINGUAL_MODEL } from '@/library/model';
import type { Restriction } from '@/library/reading/scope';
import type { View } from '@/library/reading/view';
import { cosine } from '@/library/vectors/compact';
import { isCommonEnglish } from '@/text/commonness';
import { isKnown, rewritten, type FoundTerm } from './look-up';
import { likelyLanguage, type Query } from './query';
import { WordMatches } from './word-matches';

const BY_MEANING = 40;
/** Read beyond those, since the index places a page only roughly. */
const SPARE = 30;
const BY_WORDS = 100;
/** The index knows no order of words, so this many pages may be opened to find a phrase. */
const BY_QUOTED_WORDS = 1000;
/** If cards leave fewer of the user's own pages than this among the candidates, more are sought. */
const FEW_OWN = 10;
const READ_FOR_OWN = 1000;
/** With this share of the query's words, a page is a hit whatever its vector. */
const MIN_COVERAGE = 0.45;
const PROMINENCE = 0.4;
/** Taken off the cosine of a query as typed, once a word of it was mended. */
const DOUBT = 0.15;

/** In characters: a word or two. */
const SHORT_QUERY = 16;

export interface Ranked {
  entry: Entry;
  score: number;
}

interface Meaning {
  /** Of the query as it was taken. Missing for a language that no model knows. */
  unit?: Float32Array;
  of(entry: Entry): number;
}

/** An English query is embedded as typed in any case, so the model can load while its words are looked up. */
export function withHeadStart(embedder: Embedder, query: Query, view: View): Embedder {
  if (!query.terms.length || likelyLanguage(query, view.statistics) !== 'en') return embedder;
  const asTyped = embedder.embed(query.text, MODEL.name);
  asTyped.catch(() => undefined);
  return {
    isMultilingual: embedder.isMultilingual,
    embed: (text, model) =>
      text === query.text && model === MODEL.name ? asTyped : embedder.embed(text, model),
  };
}

async function meaningOf(
  view: View,
  embedder: Embedder,
  query: Query,
  terms: FoundTerm[],
): Promise<Meaning> {
  const text = rewritten(query.text, terms);
  const language = likelyLanguage({ ...query, text }, view.statistics);
  const model = modelFor(language, embedder);
  if (!knowsLanguage(model, language)) return { of: () => 0 };
  const unit = await embedder.embed(text, model);
  const asTyped = text === query.text ? undefined : await embedder.embed(query.text, model);
  return {
    unit,
    of(entry) {
      const theirs = trustedVector(entry);
      if (!theirs) return 0;
      const sharesStyle =
        model === MULTILINGUAL_MODEL.name &&
        entry.model === model &&
        (isBrief(entry) || entry.kind === 'product');
      const best = Math.max(cosine(theirs, unit), asTyped ? cosine(theirs, asTyped) - DOUBT : -1);
      return best - (sharesStyle ? SHARED_STYLE : 0);
    },
  };
}

/** The pages that are hits by meaning or by words, in no order. */
export async function rank(
  view: View,
  embedder: Embedder,
  query: Query,
  terms: FoundTerm[],
  { restriction, limit }: { restriction: Restriction; limit: number },
): Promise<Ranked[]> {
  const pages = view.within(restriction);
  const own = view.within({ ...restriction, test: (e) => isOwn(e) && restriction.test!(e) });
  const read = view.within({ ...restriction, filter: { ...restriction.filter, status: 'read' } });
  const isCrowded = (found: Entry[], count: number): boolean =>
    found.length >= count && found.filter(isOwn).length < FEW_OWN && !restriction.filter?.status;

  async function byMeaning({ unit }: Meaning): Promise<Entry[]> {
    const count = Math.max(BY_MEANING, limit);
    const near = unit ? await pages.nearest(unit, count, SPARE) : [];
    const found = near.filter(({ score }) => score >= SEARCH_MEANING).map(({ entry }) => entry);
    const more = isCrowded(found, count) ? await read.nearest(unit!, FEW_OWN, SPARE) : [];
    return [...near, ...more].map(({ entry }) => entry);
  }

  const words = new WordMatches(view, query, terms);
  async function byWords(): Promise<Entry[]> {
    const count = terms.some(({ isQuoted }) => isQuoted) ? BY_QUOTED_WORDS : BY_WORDS;
    const slots = words.slots();
    const found = await pages.take(slots, count);
    return isCrowded(found, count)
      ? [...found, ...(await own.take(slots, FEW_OWN, READ_FOR_OWN))]
      : found;
  }

  // The model runs while the pages with the words are read.
  const embedding = meaningOf(view, embedder, query, terms);
  const found = await Promise.all([
    byWords(),
    pages.sharing(words.vector, BY_WORDS),
    embedding.then(byMeaning),
  ]);
  const meanings = await embedding;
  const isUnknown =
    query.text.length <= SHORT_QUERY &&
    !terms.some((term) => isKnown(term) || isCommonEnglish(term.hash));
  return [...new Set(found.flat())].flatMap((entry) => {
    const meaning = meanings.of(entry);
    const { coverage, prominence } = words.of(entry);
    const doubts = Number(isUnknown) + Number(!isOwn(entry) && isBrief(entry));
    if (meaning < SEARCH_MEANING + doubts * SEARCH_BREVITY && coverage < MIN_COVERAGE) return [];
    return { entry, score: meaning + coverage ** 2 + PROMINENCE * prominence };
  });
}

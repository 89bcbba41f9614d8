import type { Entry } from '@/library/catalog/entry';
import { toTest, type EntryTest, type PageFilter } from '@/library/filter';
import type { Library } from '@/library/library';
import type { SearchHit } from '@/recommend/results';
import { isHidden } from '@/recommend/sites';
import { languageOf } from '@/text/key';
import { isUnderstood } from '@/text/likeness';
import { Highlighter } from './highlight';
import { parseQuery, type Query } from './query';
import { matchWords } from './word-matches';

const BY_MEANING = 40;
/** A page is a hit if it reaches either. */
const MIN_MEANING = 0.28;
const MIN_COVERAGE = 0.45;
const PROMINENCE = 0.4;
const EXACT_PHRASE = 0.3;

export interface SearchRequest {
  query: string;
  filter?: PageFilter;
  limit: number;
}

export type Embed = (text: string) => Promise<Float32Array>;

async function rank(
  library: Library,
  query: Query,
  vector: Float32Array | undefined,
  { filter, limit }: SearchRequest,
): Promise<{ entry: Entry; score: number }[]> {
  const [catalog, settings] = await Promise.all([library.catalog(), library.state.settings()]);
  const [passes, now] = [toTest(filter), Date.now()];
  const test: EntryTest = (entry) => (!passes || passes(entry)) && !isHidden(entry, settings, now);
  const [words, near] = await Promise.all([
    matchWords(library, query, test, !!passes),
    vector ? library.query({ vector, topK: Math.max(BY_MEANING, limit), test }) : [],
  ]);
  const pool = new Set([...words.candidates, ...near.map((hit) => hit.entry)]);
  const scored = [...pool].flatMap((entry) => {
    const { slot } = entry;
    const isTrusted = catalog.hasVector(slot) && isUnderstood(languageOf(catalog.keyTerms(slot)));
    const meaning = vector && isTrusted ? catalog.similarity(slot, vector) : 0;
    const { coverage, prominence } = words.of(entry);
    if (meaning < MIN_MEANING && coverage < MIN_COVERAGE) return [];
    return { entry, score: meaning + coverage ** 2 + PROMINENCE * prominence };
  });
  return scored.sort((a, b) => b.score - a.score).slice(0, limit);
}

/** Finds pages by meaning and by exact words together. */
export async function search(
  library: Library,
  embed: Embed,
  request: SearchRequest,
): Promise<SearchHit[]> {
  const query = parseQuery(request.query);
  if (!query.terms.length) return [];
  const vector = isUnderstood(query.language) ? await embed(query.text) : undefined;
  const ranked = await rank(library, query, vector, request);
  const ids = ranked.map(({ entry }) => entry.id);
  const [records, verdicts] = await Promise.all([
    library.fetch(ids),
    library.signals.verdicts(ids),
  ]);

  const highlighter = new Highlighter(query);
  const phrase = query.text.replaceAll('"', '').toLowerCase();
  const hits = records.flatMap((record, i) => {
    if (!record) return [];
    const { page, text } = record;
    const title = highlighter.whole(page.title);
    const excerpt = highlighter.excerpt([text, page.excerpt], page.excerpt || text);
    const shown = [...title, ...excerpt].map((run) => run.text).join('');
    const score = ranked[i]!.score + (shown.toLowerCase().includes(phrase) ? EXACT_PHRASE : 0);
    return { score, hit: { page, title, excerpt, verdict: verdicts[i] } };
  });
  return hits.sort((a, b) => b.score - a.score).map(({ hit }) => hit);
}

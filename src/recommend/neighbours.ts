import type { Entry } from '@/library/catalog/entry';
import type { EntryTest } from '@/library/filter';
import { termIndexOf } from '@/text/term-index';
import type { Context } from './context';
import { namedBy, naming } from './mentions';
import type { Portrait } from './portrait';
import { rankProducts } from './products/rank-products';
import type { Reason } from './results';

const BY_MEANING = 60;
const BY_WORDS = 60;
/** What naming the other page is worth to the order, in each direction. */
const MENTION = 2;
/** Two pages that name each other need less else in common to reach a floor. */
const MUTUAL_MENTION = 1.5;

export interface Neighbour {
  entry: Entry;
  /** What the floors apply to. */
  likeness: number;
  /** What orders the neighbours. */
  content: number;
  isNamed: boolean;
}

async function weighCandidates(
  subject: Portrait,
  named: Set<Entry>,
  { library, catalog }: Context,
  test: EntryTest,
): Promise<Pick<Neighbour, 'entry' | 'likeness'>[]> {
  const { vector } = subject;
  const hits = vector ? await library.query({ vector, topK: BY_MEANING, test }) : [];
  const pool = new Set([
    ...hits.map((hit) => hit.entry),
    ...termIndexOf(catalog).sharing(subject.terms, BY_WORDS, test),
    ...[...named].filter(test),
  ]);
  return [...pool].map((entry) => ({ entry, likeness: subject.likenessTo(entry) }));
}

/** The pages that may be like the subject, best first. Every section draws on these. */
export async function findNeighbours(
  subject: Portrait,
  context: Context,
  test: EntryTest,
): Promise<Neighbour[]> {
  const named = namedBy(subject, context);
  // The candidates are weighed while the disk is read for `naming`.
  const [namesSubject, candidates] = await Promise.all([
    naming(subject, context),
    weighCandidates(subject, named, context, test),
  ]);
  const neighbours = candidates.map(({ entry, likeness }) => {
    const mentions = Number(named.has(entry)) + Number(namesSubject(entry));
    return {
      entry,
      likeness: mentions === 2 ? likeness * MUTUAL_MENTION : likeness,
      content: likeness * MENTION ** mentions,
      isNamed: named.has(entry),
    };
  });
  const ranked = subject.page.kind === 'product' ? rankProducts(subject, neighbours) : neighbours;
  return ranked.sort((a, b) => b.content - a.content);
}

export function explainNeighbour(subject: Portrait, { entry, isNamed }: Neighbour): Reason {
  const terms = subject.sharedWords(entry);
  if (terms.length > 1) return { type: 'shared-terms', terms };
  if (isNamed) return { type: 'mentioned' };
  return terms.length ? { type: 'shared-terms', terms } : { type: 'similar-meaning' };
}

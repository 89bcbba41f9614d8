import { CHANCE, STANDING_OUT } from '@/calibration/thresholds';
import type { Entry } from '@/library/entry';
import type { Restriction } from '@/library/reading/scope';
import { logOddsOf, toChance } from './chance';
import type { Context } from './context';
import { namedBy, naming } from './mentions';
import type { SubjectProfile } from './subject-profile';
import { rankProducts } from './products/rank-products';
import type { Reason } from './results';
import { sharingWords } from './sharing-words';
import type { Offer } from './stream';

const BY_MEANING = 60;
/** Only the first few of those are shown, so a slip in the last places costs little. */
const SPARE = 20;
const BY_WORDS = 60;
/** What naming the other page is worth to the order, in each direction. */
const MENTION = 2;
/** Two pages that name each other need less else in common. In log-odds. */
const MUTUAL_MENTION = 2;
/** Keeps the odds' range of many powers of ten within reach of taste and variety. */
const ODDS_POWER = 0.2;

export interface Neighbour {
  entry: Entry;
  /** That a person would call it related. */
  chance: number;
  /** It is related, or at least of the same field. */
  isLoose: boolean;
  /** What orders the neighbours. */
  content: number;
  isNamed: boolean;
}

/** The pages that may be like the subject, best first. Every section draws on these. */
export async function findNeighbours(
  subject: SubjectProfile,
  context: Context,
  restriction: Restriction,
): Promise<Neighbour[]> {
  const pages = context.view.within(restriction);
  const [near, sharing, named, namesSubject] = await Promise.all([
    subject.vector
      ? pages
          .nearest(subject.vector, BY_MEANING, SPARE)
          .then((hits) => hits.map((hit) => hit.entry))
      : sharingWords(subject, pages, BY_MEANING),
    pages.sharing(subject.terms, BY_WORDS),
    namedBy(subject, context, pages),
    naming(subject, context),
  ]);
  const pool = new Set([...near, ...sharing, ...named]);
  const signs = [...pool].map(subject.signsWith);
  const strengths = signs.map(
    ({ meaning, allWords }) => meaning ?? allWords * STANDING_OUT.wordsAlone,
  );
  const crowd = Math.max(0, strengths.toSorted((a, b) => b - a)[STANDING_OUT.place - 1] ?? 0);
  const neighbours = [...pool].map((entry, i) => {
    const related = logOddsOf(signs[i]!, context.calibration.related);
    const sameField = logOddsOf(signs[i]!, context.calibration.sameField);
    const mentions = Number(named.has(entry)) + Number(namesSubject(entry));
    const standsOut =
      !signs[i]!.isBrief && (mentions || strengths[i]! - crowd >= STANDING_OUT.lead);
    const lift = mentions === 2 ? MUTUAL_MENTION : 0;
    return {
      entry,
      chance: toChance(related + lift),
      isLoose: toChance(sameField + lift) >= (standsOut ? STANDING_OUT.chance : CHANCE.loose),
      content: Math.exp(ODDS_POWER * related) * MENTION ** mentions,
      isNamed: named.has(entry),
    };
  });
  const ranked = subject.page.kind === 'product' ? rankProducts(subject, neighbours) : neighbours;
  return ranked.sort((a, b) => b.content - a.content);
}

export function explainNeighbour(subject: SubjectProfile, { entry, isNamed }: Neighbour): Reason {
  const terms = subject.sharedTopics(entry);
  if (terms.length) return { type: 'shared-terms', terms };
  if (subject.linksTo(entry)) return { type: 'linked' };
  return { type: isNamed ? 'mentioned' : 'similar-meaning' };
}

export function toOffer(subject: SubjectProfile, neighbour: Neighbour): Offer {
  const { entry, content, chance } = neighbour;
  return { entry, score: content, chance, explain: () => explainNeighbour(subject, neighbour) };
}

import type { Settings } from '@/library/records/settings';
import { personalScore, portableScore } from '@/taste/personal-score';
import type { Context } from './context';
import { explainNeighbour, type Neighbour } from './neighbours';
import type { SubjectProfile } from './subject-profile';
import type { Reason } from './results';
import type { Offer } from './stream';

const SITTING_MS = 30 * 60_000;

type Parts = Settings['weights'];

/** The weighted mean of the parts that exist, so that a missing one's weight goes to the others. */
export function blend(parts: Partial<Parts> & { content: number }, weights: Parts): number {
  const present = (Object.keys(weights) as (keyof Parts)[]).filter((k) => parts[k] !== undefined);
  const total = present.reduce((sum, key) => sum + weights[key], 0);
  if (!total) return parts.content;
  return present.reduce((sum, key) => sum + weights[key] * parts[key]!, 0) / total;
}

/** For each page, how many of our visits were in a sitting with one of its own. */
async function sharedSittings(
  ours: number[],
  relevant: Neighbour[],
  context: Context,
): Promise<number[]> {
  // Visits are on disk. A page last read before our first cannot share one, so it stays there.
  const earliest = Math.min(...ours) - SITTING_MS;
  const ids = relevant.flatMap(({ entry }) => ((entry.readAt ?? 0) > earliest ? entry.id : []));
  const pages = await context.pages(ids);
  return relevant.map(({ entry }) => {
    const theirs = pages[ids.indexOf(entry.id)]?.visits ?? [];
    return ours.filter((at) => theirs.some((other) => Math.abs(other - at) < SITTING_MS)).length;
  });
}

/** Orders pages that are already known to be relevant by content, taste and company. */
export async function hybridOffers(
  subject: SubjectProfile,
  relevant: Neighbour[],
  context: Context,
): Promise<Offer[]> {
  const { view, taste, settings } = context;
  const sittings = await sharedSittings(subject.page.visits, relevant, context);
  const hasCompany = taste.friends.length > 0 || sittings.some(Boolean);
  const best = Math.max(...relevant.map(({ content }) => content));
  // Taste earns its full weight over the first signals.
  const weights = { ...settings.weights, personal: settings.weights.personal * taste.confidence };

  return relevant.map((neighbour, i) => {
    const { entry, chance } = neighbour;
    const together = 1 - 0.5 ** sittings[i]!;
    const friends = taste.friends.map((friend) => portableScore(friend.taste, entry));
    const parts = {
      content: neighbour.content / best,
      personal: taste.confidence ? personalScore(taste, entry, view.statistics) : undefined,
      collaborative: hasCompany ? Math.max(together, ...friends) : undefined,
    };
    const explain = (): Reason =>
      sittings[i]! > 1 && weights.collaborative
        ? { type: 'read-together' }
        : explainNeighbour(subject, neighbour);
    // Content breaks ties, even at a weight of zero.
    return { entry, score: blend(parts, weights) + parts.content / 1000, chance, explain };
  });
}

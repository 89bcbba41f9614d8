import type { Library } from '@/library/library';
import type { PortableTaste } from '@/library/records/taste';
import { openContext } from '@/recommend/context';
import { forYou } from '@/recommend/recipes/for-you';
import type { Filter } from '@/recommend/recommender';
import { currentTaste } from '@/taste/current-taste';
import { toPortable } from '@/taste/portable';
import { setVerdict } from '@/taste/verdicts';
import { withProgress } from './progress';
import type { Predictions } from './scorer';

/** The length of the popup’s list. */
const POPUP_LIMIT = 10;

export type Users = Record<string, { liked: string[]; candidates?: string[] }>;
export type Transform = (taste: PortableTaste) => PortableTaste;

async function listFor(library: Library, { liked, candidates }: Users[string]): Promise<string[]> {
  const [seen, wanted] = [new Set(liked), new Set(candidates)];
  const only: Filter = (stream) =>
    stream.exclude(({ id }) => seen.has(id) || (!!candidates && !wanted.has(id)));
  const items = await forYou(await openContext(library), candidates?.length || POPUP_LIMIT, only);
  const ids = items.map(({ entry }) => entry.id);
  // Candidates that the recipe refuses, such as copies of a liked page, come last.
  return candidates ? [...new Set([...ids, ...candidates])] : ids;
}

/**
 * "For you" for each user, from their likes. With a transform, from their portable taste alone,
 * passed through it and restored into a library with no signals.
 */
export async function rankByTaste(
  library: Library,
  users: Users,
  transform?: Transform,
): Promise<Predictions> {
  const predictions: Predictions = {};
  for (const [id, given] of withProgress('Ranking', Object.entries(users))) {
    const user = { liked: given.liked.map(String), candidates: given.candidates?.map(String) };
    await setVerdict(library, user.liked, 'like');
    if (transform) {
      const taste = toPortable(await currentTaste(library));
      await setVerdict(library, user.liked, null);
      const restored = taste && {
        mode: 'replace' as const,
        at: Date.now(),
        taste: transform(taste),
      };
      await library.state.update('restoredTastes', () => (restored ? { '': restored } : {}));
    }
    predictions[id] = await listFor(library, user);
    if (transform) await library.state.update('restoredTastes', () => ({}));
    else await setVerdict(library, user.liked, null);
  }
  return predictions;
}

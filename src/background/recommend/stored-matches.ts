import type { PageFilter } from '@/library/filter';
import { toTest } from '@/library/filter';
import { mapSections, toMatches, type Sections } from '@/recommend/cards';
import { openContext } from '@/recommend/context';
import { moreLikeThis } from '@/recommend/recipes/more-like-this';
import type { Card, Matches } from '@/recommend/results';
import { isHidden } from '@/recommend/sites';
import type { Subject } from '@/recommend/subject';
import { core } from '../core';

/** Ids alone, so that what is painted from it shows each page as it is now. */
type Answer = Sections<Pick<Card, 'reason' | 'isSure'> & { id: string }>;

const keyOf = (pageId: string): string => `matches ${pageId}`;
const idsIn = (answer: Answer): string[] =>
  Object.values(answer)
    .flat()
    .map(({ id }) => id);

async function remember(pageId: string, matches: Matches): Promise<void> {
  const { library } = await core();
  const answer: Answer = mapSections(matches, (cards) =>
    cards.map(({ page, reason, isSure }) => ({ id: page.id, reason, isSure })),
  );
  if (JSON.stringify(await library.answers.get(keyOf(pageId))) === JSON.stringify(answer)) return;
  await library.answers.put(keyOf(pageId), answer, [pageId, ...idsIn(answer)]);
}

async function rank(subject: Subject, filter?: PageFilter): Promise<Matches> {
  const { library, tastes } = await core();
  const context = await openContext(library, undefined, tastes);
  return toMatches(await moreLikeThis(subject, context, filter), context);
}

/** Ranks afresh. An unfiltered answer for a stored page is kept for the next cold start. */
export async function matchesFor(subject: Subject, filter?: PageFilter): Promise<Matches> {
  const matches = await rank(subject, filter);
  if (!toTest(filter)) remember(subject.page.id, matches).catch(console.warn);
  return matches;
}

/** Works out and keeps the matches of a page that was just stored. */
export async function prepareMatches(pageId: string): Promise<void> {
  const [record] = await (await core()).library.fetch([pageId]);
  if (record) await remember(pageId, await rank(record));
}

/** Touches neither the indexes nor the model. */
export async function storedMatches(pageId: string): Promise<Matches | null> {
  const { library } = await core();
  const answer = await library.answers.get<Answer>(keyOf(pageId));
  if (!answer) return null;
  const ids = idsIn(answer);
  const [pages, verdicts, settings] = await Promise.all([
    library.pages(ids),
    library.signals.verdicts(ids),
    library.state.settings(),
  ]);
  return mapSections(answer, (items) =>
    items.flatMap(({ id, reason, isSure }) => {
      const [page, verdict] = [pages[ids.indexOf(id)], verdicts[ids.indexOf(id)]];
      const isShown = page && verdict !== 'dislike' && !isHidden(page, settings, Date.now());
      return isShown ? { page, reason, verdict, isSure } : [];
    }),
  );
}

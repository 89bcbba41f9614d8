import type { Page } from '@/library/records/page';
import { showBadge } from '../badge';
import { core } from '../core';
import { keepPictures } from '../pictures/keep-pictures';
import { prepareMatches, storedMatches } from '../recommend/stored-matches';
import type { Sighting } from './read-tab';
import type { WebTab } from './web-tab';

/** Queued visits by page. Lost with the worker, which costs a badge, a picture and a slower popup. */
const queued = new Map<string, { tab: WebTab; seenAt: number }>();

/** What follows the storing of a visit: its matches, the badge that they make, and its pictures. */
export async function followUp(tab: WebTab, page: Page, isChanged: boolean): Promise<void> {
  if (isChanged || !(await storedMatches(page.id))) await prepareMatches(page.id);
  await showBadge(tab);
  await keepPictures((await core()).library, tab, page);
}

export function followUpOnceStored({ tab, draft: { id, seenAt } }: Sighting): void {
  queued.set(id, { tab, seenAt });
}

export function dropFollowUps(pageIds: string[] | 'all'): void {
  if (pageIds === 'all') queued.clear();
  else for (const id of pageIds) queued.delete(id);
}

export async function followUpStoredVisits(): Promise<void> {
  if (!queued.size) return;
  for (const page of await (await core()).library.pages([...queued.keys()])) {
    const visit = page && queued.get(page.id);
    if (!visit || (page.readAt ?? 0) < visit.seenAt) continue;
    queued.delete(page.id);
    await followUp(visit.tab, page, true);
  }
}

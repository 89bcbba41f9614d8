import { core } from '../core';
import { prepareMatches } from '../recommend/stored-matches';

/** Queued visits, with the time of each. Lost with the worker, which costs only a slower popup. */
const queued = new Map<string, number>();

export function prepareOnceStored(pageId: string, seenAt: number): void {
  queued.set(pageId, seenAt);
}

export function dropPreparations(pageIds: string[] | 'all'): void {
  if (pageIds === 'all') queued.clear();
  else for (const id of pageIds) queued.delete(id);
}

/** Works out the matches of visits that have left the queue, so that a popup finds them ready. */
export async function prepareStoredVisits(): Promise<void> {
  if (!queued.size) return;
  for (const page of await (await core()).library.pages([...queued.keys()])) {
    if (!page || (page.readAt ?? 0) < (queued.get(page.id) ?? Infinity)) continue;
    queued.delete(page.id);
    await prepareMatches(page.id);
  }
}

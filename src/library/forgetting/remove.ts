import { seenAs } from '../addresses';
import { startingWith } from '../database';
import { ROOM } from '../disk-room';
import { isOwn } from '../filter';
import type { Indexes } from '../indexes/indexes';
import type { PageWrite } from '../page-write';
import { entriesOf, idsSeenOn } from '../reading/entries';
import type { Database } from '../schema';
import { detachCards } from './cards';
import type { ForgottenIds } from './digests';
import { clearExpired, clearForgotten } from './traces';

export interface Removed {
  /** The stored pages that were forgotten. */
  forgotten?: string[];
  /** The pages that were removed without being forgotten. */
  expired?: string[];
}

/** Sorts the ids and their other addresses by whether anything but a passing card is known of them. */
export async function forgottenIds(db: Database, ids: string[]): Promise<ForgottenIds> {
  const transaction = db.transaction(['pages', 'queue']);
  const sorted: ForgottenIds = { pages: [], cards: [] };
  const sort = async (id: string): Promise<void> => {
    const page = (await transaction.objectStore('pages').get(id))?.page;
    const queued =
      page && isOwn(page) ? [] : await transaction.objectStore('queue').getAll(startingWith(id));
    const sightings = [page ?? [], queued.map(({ draft }) => draft)].flat();
    const isCard = sightings.length > 0 && !sightings.some(isOwn);
    sorted[isCard ? 'cards' : 'pages'].push(id, ...seenAs(page ?? {}));
  };
  await Promise.all(ids.map(sort));
  return { pages: [...new Set(sorted.pages)], cards: sorted.cards };
}

/** Adds the forgetting of these pages to a write. */
export async function planForgetting(
  write: PageWrite,
  indexes: Indexes,
  ids: string[],
): Promise<Removed> {
  const gone = new Set(ids);
  const forgotten = (await entriesOf(indexes, [...gone])).flatMap((entry) => entry?.id ?? []);
  write.room = ROOM.forgetting(gone.size);
  for (const id of forgotten) write.delete(id);
  const cardIds = await idsSeenOn(indexes, gone);
  const expired = await detachCards(indexes.db, write, { cardIds, gone, dropsOrphans: true });
  const digested = await forgottenIds(indexes.db, [...gone]);
  write.forgotten = digested.pages;
  write.also((transaction) => clearForgotten(transaction, gone, digested));
  return { forgotten, expired };
}

/** Adds the removal of pages whose time is up to a write. */
export async function planExpiry(
  write: PageWrite,
  indexes: Indexes,
  ids: string[],
): Promise<Removed> {
  const entries = (await entriesOf(indexes, ids)).filter((entry) => !!entry);
  // A candidate's words are no secret, and wait for the next ordinary sweep.
  for (const entry of entries) write.delete(entry.id, isOwn(entry));
  const gone = new Set(entries.map(({ id }) => id));
  const cardIds = await idsSeenOn(indexes, gone);
  await detachCards(indexes.db, write, { cardIds, gone, dropsOrphans: false });
  write.also((transaction) => clearExpired(transaction, gone));
  return { expired: [...gone] };
}

import { seenAs } from '../addresses';
import { ROOM } from '../disk-room';
import { isOwn } from '../filter';
import type { Indexes } from '../indexes/indexes';
import type { PageWrite } from '../page-write';
import { entriesOf, idsSeenOn } from '../reading/entries';
import { detachCards } from './cards';
import { clearExpired, clearForgotten } from './traces';

export interface Removed {
  /** The stored pages that were forgotten. */
  forgotten?: string[];
  /** The pages that were removed without being forgotten. */
  expired?: string[];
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
  const { store } = indexes.db.transaction('pages');
  const rows = await Promise.all(forgotten.map((id) => store.get(id)));
  const aliases = rows.flatMap((row) => seenAs(row?.page ?? {}));
  write.forgotten = [...new Set([...gone, ...aliases])];
  write.also((transaction) => clearForgotten(transaction, gone, aliases));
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

import { dropAnswersNaming } from '../answers';
import { startingWith } from '../database';
import { keyOf } from '../draft-queue';
import { discountFromImports, purgeChunks } from '../import-store';
import type { QueuedDraft } from '../records/draft';
import { dropFromReview } from '../review-store';
import type { WriteTransaction } from '../schema';
import { moveTextPassOff } from '../textless-pages';
import { withoutSources } from './cards';
import { addDigests, type ForgottenIds } from './digests';

async function dropQueued(
  transaction: WriteTransaction,
  ids: Set<string>,
  isDropped: (row: QueuedDraft) => boolean = () => true,
): Promise<void> {
  const queue = transaction.objectStore('queue');
  const found = await Promise.all([...ids].map((id) => queue.getAll(startingWith(id))));
  const rows = found.flat().filter(isDropped);
  await Promise.all(rows.map((row) => queue.delete(keyOf(row))));
  await discountFromImports(transaction, rows);
}

async function detachQueuedCards(transaction: WriteTransaction, ids: Set<string>): Promise<void> {
  const queue = transaction.objectStore('queue');
  const rows = await queue.index('batch').getAll('link');
  const detach = (row: QueuedDraft): Promise<unknown> => {
    const draft = withoutSources(row.draft, (id) => ids.has(id));
    return draft.seenOn ? queue.put({ ...row, draft }) : queue.delete(keyOf(row));
  };
  await Promise.all(
    rows.filter(({ draft }) => draft.seenOn?.some((id) => ids.has(id))).map(detach),
  );
}

/** Removes all that could bring forgotten pages back or name them, and leaves their digests. */
export async function clearForgotten(
  transaction: WriteTransaction,
  ids: Set<string>,
  digested: ForgottenIds,
): Promise<void> {
  if (!ids.size) return;
  // One after the other, since they change the same rows.
  await dropQueued(transaction, ids);
  await detachQueuedCards(transaction, ids);
  await purgeChunks(transaction, ids);
  await moveTextPassOff(transaction, ids);
  await dropFromReview(transaction, ids);
  await addDigests(transaction, digested);
  // An answer's reasons can hold the words of a page that it does not list.
  await transaction.objectStore('answers').clear();
}

/** A draft that waits is news of the page, and stays. One that was given up on goes with it. */
export async function clearExpired(transaction: WriteTransaction, ids: Set<string>): Promise<void> {
  if (!ids.size) return;
  await dropQueued(transaction, ids, ({ failure }) => !!failure);
  await moveTextPassOff(transaction, ids);
  await dropFromReview(transaction, ids);
  await dropAnswersNaming(transaction, ids);
}

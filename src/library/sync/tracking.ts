import type { Transaction } from '../forgetting/digests';
import type { WriteTransaction } from '../schema';
import { forgottenRow, newPending, newRow, putRow, syncKeyOf } from './rows';

/** What a write did to the user's own pages. */
export interface Changes {
  changed?: { id: string; time?: number }[];
  /** Removed, whether forgotten or not. */
  removed?: string[];
  forgotten?: string[];
}

export async function isTracking(transaction: Transaction): Promise<boolean> {
  return !!(await transaction.objectStore('state').get('syncTracking'));
}

/** Growing old here takes nothing back elsewhere, so what the page had must not seem removed. */
async function noteRemoved(transaction: WriteTransaction, key: string): Promise<void> {
  const waiting = transaction.objectStore('syncPending');
  const [row, pending] = await Promise.all([
    transaction.objectStore('syncRows').get(key),
    waiting.get(key),
  ]);
  if (pending) await (row ? waiting.put(newPending(key)) : waiting.delete(key));
  if (!row?.id) return;
  const marks = Object.entries(row.marks).filter(([, [, value]]) => value === null);
  await putRow(transaction, {
    ...row,
    id: undefined,
    marks: Object.fromEntries(marks),
    isPartial: true,
  });
}

async function noteForgotten(transaction: WriteTransaction, key: string): Promise<void> {
  const row = (await transaction.objectStore('syncRows').get(key)) ?? newRow(key);
  await putRow(transaction, forgottenRow(row));
  await transaction.objectStore('syncPending').put(newPending(key));
}

/** Notes for the copy what a write changes, in that write's own transaction. */
export async function track(transaction: WriteTransaction, changes: Changes): Promise<void> {
  const { changed = [], removed = [], forgotten = [] } = changes;
  if (!changed.length && !removed.length && !forgotten.length) return;
  if (!(await isTracking(transaction))) return;
  const waiting = transaction.objectStore('syncPending');
  await Promise.all(
    changed.map(({ id, time }) => waiting.put(newPending(syncKeyOf(id), id, time))),
  );
  await Promise.all(removed.map((id) => noteRemoved(transaction, syncKeyOf(id))));
  await Promise.all(forgotten.map((id) => noteForgotten(transaction, syncKeyOf(id))));
}

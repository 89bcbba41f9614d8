import type { Library } from '@/library/library';
import type { Page } from '@/library/records/page';
import type { RestoredTaste } from '@/library/records/taste';
import type { RestoreRequest } from '@/messages/backup';
import { changeLedger } from './ledger';

const EXAMPLES = { topK: 3, minScore: 0.25 };

function withEntry<Value>(all: Record<string, Value> = {}, key: string, value?: Value | null) {
  const others = Object.entries(all).filter(([other]) => other !== key);
  return Object.fromEntries(value ? [...others, [key, value]] : others) as Record<string, Value>;
}

export async function pagesNear(
  library: Library,
  vectors: number[][],
): Promise<Pick<Page, 'id' | 'title'>[][]> {
  return Promise.all(
    vectors.map(async (vector) => {
      const hits = await library.query({ vector: Float32Array.from(vector), ...EXAMPLES });
      const pages = await library.pages(hits.map((hit) => hit.id));
      return pages.flatMap((page) => (page ? { id: page.id, title: page.title } : []));
    }),
  );
}

/** No signal is deleted, which is what lets a restore be undone. */
export async function restoreTaste(library: Library, request: RestoreRequest): Promise<void> {
  const { into, mode, taste, chain, address, note, contextSlot, copy } = request;
  const { state, collections } = library;
  const madeCollection = 'newCollection' in into;
  const scope = madeCollection
    ? (await collections.create(into.newCollection, { slot: into.slot })).id
    : into.scope;
  const previous = (await state.get('restoredTastes'))?.[scope] ?? null;
  // Merging must not bring back the signals that an earlier restore set aside.
  const keepsCut = mode === 'merge' && previous?.mode === 'replace';
  const restored: RestoredTaste = keepsCut
    ? { ...previous, taste }
    : { mode, at: Date.now(), taste };

  await state.update('restoreUndos', (all) => withEntry(all, scope, { previous, madeCollection }));
  await state.update('restoredTastes', (all) => withEntry(all, scope, restored));
  if (copy) await state.update('signedCopy', () => copy);
  await changeLedger(library, chain, (ledger) => ({
    ...ledger,
    notes: withEntry(ledger.notes, address, { ...note, scope }),
    reached: contextSlot ? { contextSlot, at: Date.now() } : ledger.reached,
  }));
}

export async function undoRestore(library: Library, { scope }: { scope: string }): Promise<void> {
  const { state, collections } = library;
  const undo = (await state.get('restoreUndos'))?.[scope];
  await state.update('restoredTastes', (all) => withEntry(all, scope, undo?.previous));
  await state.update('restoreUndos', (all) => withEntry(all, scope));
  if (!undo?.madeCollection) return;
  if (!(await library.entries.count({ collection: scope }))) await collections.delete(scope);
}

import { transact } from '@/library/database';
import { LibraryError } from '@/library/errors';
import type { Library } from '@/library/library';
import type { Emphasis, EmphasisMark } from '@/library/records/taste';
import { currentTaste } from './current-taste';
import { markOf } from './interests';
import { EMPHASIS } from './taste';

export async function setEmphasis(
  library: Library,
  {
    interest: id,
    emphasis,
    collection,
  }: { interest: string; emphasis: Emphasis; collection?: string },
): Promise<void> {
  if (!Object.hasOwn(EMPHASIS, emphasis)) {
    throw new LibraryError('INVALID_QUERY', 'An interest is muted, normal or boosted.');
  }
  const { interests } = await currentTaste(library, collection);
  const interest = interests.find((other) => other.id === id);
  if (!interest) throw new LibraryError('NOT_FOUND', 'That interest has changed. Try again.');
  const replaced = interest.marks.map((mark) => mark.id);
  const added =
    emphasis === 'normal'
      ? []
      : [{ id: crypto.randomUUID(), collection, emphasis, ...markOf(interest) }];
  await library.state.update('emphasisMarks', (marks = []) => [
    ...marks.filter((mark) => !replaced.includes(mark.id)),
    ...added,
  ]);
}

/** Takes pages that are gone out of the stored marks, and drops marks with nothing left to mark. */
export async function pruneMarks(library: Library): Promise<void> {
  // One transaction, begun at once, so that no later reader can find a forgotten page's id.
  await transact(library.db, ['state', 'pages', 'collections'], async (transaction) => {
    const state = transaction.objectStore('state');
    const marks = (await state.get('emphasisMarks')) as EmphasisMark[] | undefined;
    if (!marks?.length) return;
    const scopes = [undefined, ...(await transaction.objectStore('collections').getAllKeys())];
    const prune = async (mark: EmphasisMark): Promise<EmphasisMark> => {
      const found = await Promise.all(
        mark.pageIds.map((id) => transaction.objectStore('pages').getKey(id)),
      );
      return { ...mark, pageIds: found.filter((id) => id !== undefined) };
    };
    const kept = (await Promise.all(marks.map(prune))).filter(
      ({ collection, pageIds, vectors }) =>
        scopes.includes(collection) && pageIds.length + vectors.length,
    );
    await state.put(kept, 'emphasisMarks');
  });
}

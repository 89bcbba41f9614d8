import { mergeDraft } from '@/ingest/merge-draft';
import { toSummary } from '@/library/entry';
import { forgetInBatches } from '@/library/forgetting/in-batches';
import { MODEL } from '@/library/model';
import type { BrowseFilter, Selection } from '@/messages/library';
import { core } from '../core';
import { browseTest, selectedIds } from './selection';

/** Pages that are not stored yet, but would pass the filter once they were. */
async function queuedIds(filter: BrowseFilter): Promise<string[]> {
  const { library, ingest } = await core();
  // A large import reaches the queue in chunks, and those to come must not escape.
  const unqueued = await library.imports.unqueued();
  const test = await browseTest(library, filter);
  const unembedded = { vector: new Float32Array(), model: MODEL.name, textHash: '', textBytes: 0 };
  const drafts = [...unqueued, ...(await ingest.queue.drafts())].filter((draft) =>
    test(toSummary(-1, { ...unembedded, page: mergeDraft(draft).page })),
  );
  return drafts.map((draft) => draft.id);
}

/** Returns how many stored pages were forgotten. */
export async function forgetPages(selection: Selection): Promise<number> {
  const { library } = await core();
  // The queue first: what leaves it meanwhile is then found among the stored pages.
  const queued = 'filter' in selection ? await queuedIds(selection.filter) : [];
  const ids = new Set([...queued, ...(await selectedIds(library, selection))]);
  return forgetInBatches(library, [...ids]);
}

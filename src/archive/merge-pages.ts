import { reviewPages, withAliases } from '@/capture/review';
import { passageOf } from '@/embed/passage';
import { mergeRecords } from '@/ingest/merge-records';
import { isPassingCard, withoutSources } from '@/library/forgetting/cards';
import type { Library } from '@/library/library';
import { MODEL, MULTILINGUAL_MODEL } from '@/library/model';
import type { Page, PageRecord } from '@/library/records/page';
import { provenanceOf } from '@/library/records/provenance';
import { keepApart } from './keep-apart';
import { toRecord, type ArchivedPage } from './parts';

export interface PageCounts {
  added: number;
  /** In the library already, and changed by what the file knows. */
  updated: number;
  unchanged: number;
  /** Left out, if any were: forgotten pages, and the cards that only they showed. */
  forgotten?: number;
}

/** In place of a model's name. Such a vector is never compared, and is made again. */
const OUTDATED_VECTOR = 'outdated';

/** The title may come from one side and the text from the other, and then neither vector fits. */
function merged(ours: PageRecord, theirs: PageRecord): PageRecord {
  const { page, text } = mergeRecords(ours, theirs);
  const passage = passageOf(page, text);
  const fitting = [ours, theirs].filter((one) => passageOf(one.page, one.text) === passage);
  const madeBy = (name: string): PageRecord | undefined => fitting.find((r) => r.model === name);
  const chosen = madeBy(MULTILINGUAL_MODEL.name) ?? madeBy(MODEL.name) ?? fitting[0];
  return { page, text, vector: (chosen ?? ours).vector, model: chosen?.model ?? OUTDATED_VECTOR };
}

function factsOf({ page, text, model }: PageRecord): string {
  const fields = Object.entries({ ...page, provenance: provenanceOf(page, text) });
  return JSON.stringify([model, fields.filter(([, value]) => value !== undefined).sort()]);
}

async function withoutForgotten(library: Library, pages: ArchivedPage[]): Promise<ArchivedPage[]> {
  const ids = [...new Set(pages.flatMap(({ page }) => [page.id, ...(page.seenOn ?? [])]))];
  const times = await library.forgotten.times(ids);
  const gone = new Set(ids.filter((_, i) => times[i] !== undefined));
  return pages.flatMap((archived) => {
    if (gone.has(archived.page.id)) return [];
    if (!archived.page.seenOn?.length) return archived;
    const page = withoutSources(archived.page, (id) => gone.has(id));
    const isOrphan = !page.seenOn && isPassingCard(page) && !archived.signals.length;
    return isOrphan ? [] : { ...archived, page };
  });
}

/** Stores pages with their own vectors. `collectionIds` gives this library's id for the file's. */
export async function mergePages(
  library: Library,
  inFile: ArchivedPage[],
  collectionIds: Record<string, string>,
  includeForgotten = false,
): Promise<PageCounts> {
  const counts: PageCounts = { added: 0, updated: 0, unchanged: 0 };
  const ownId = new Map(Object.entries(collectionIds));
  const inOwnCollections = (page: Page): Page => ({
    ...page,
    collections: [...new Set(page.collections.flatMap((id) => ownId.get(id) ?? []))],
  });
  const pages = await keepApart(library, inFile);
  const ids = pages.map(({ page }) => page.id);
  // Those that are here already have been checked, and perhaps kept.
  let unchecked: ArchivedPage[] = [];
  await library.merge(ids, async (stored) => {
    const storedById = new Map(ids.map((id, i) => [id, stored[i]]));
    const taken = includeForgotten ? pages : await withoutForgotten(library, pages);
    if (taken.length < pages.length) counts.forgotten = pages.length - taken.length;
    unchecked = taken.filter(({ page }) => !storedById.get(page.id));
    const records = taken.flatMap((archived) => {
      const theirs = toRecord({ ...archived, page: inOwnCollections(archived.page) });
      const ours = storedById.get(theirs.page.id);
      const record = ours ? merged(ours, theirs) : withAliases(theirs);
      const isSame = ours?.text === record.text && factsOf(ours) === factsOf(record);
      counts[isSame ? 'unchanged' : ours ? 'updated' : 'added']++;
      return isSame ? [] : record;
    });
    const joinSignals = taken.map(({ page, signals }) =>
      signals.map((signal) => ({ ...signal, pageId: page.id })),
    );
    return { records, joinSignals };
  });
  await reviewPages(library, unchecked);
  return counts;
}

import { hintFor, markedBy } from '@/capture/aliases';
import { identityOf } from '@/capture/identity';
import { likeness, LIKENESS } from '@/capture/likeness';
import type { Library } from '@/library/library';
import type { PageRecord } from '@/library/records/page';
import type { ArchivedPage } from './parts';

type Side = Pick<PageRecord, 'page' | 'text'>;

/** The address at which the page is known to stand. None if only a secret told it from others. */
function exactIdOf({ page }: Side): string | undefined {
  const exactId = identityOf(page.url)?.exactId;
  return exactId && (page.aliases?.includes(exactId) ?? true) ? exactId : undefined;
}

export function areTwoPages(ours: Side, theirs: Side): boolean {
  const sides = [ours, theirs];
  // A passing card is no loss, and without aliases an id has only ever had one meaning.
  if (sides.some(({ page }) => page.expiresAt) || !sides.some(({ page }) => page.aliases)) {
    return false;
  }
  const address = exactIdOf(ours);
  if (address && address === exactIdOf(theirs)) return false;
  const contentOf = ({ page, text }: Side) => ({
    ...page,
    text: page.origin === 'visit' ? text : '',
  });
  return likeness(contentOf(ours), contentOf(theirs)) === LIKENESS.different;
}

/** The page under an id of its own. `isTaken` keeps it from one that is spoken for. */
export function setApart(side: Side, isTaken: (id: string) => boolean): Side['page'] {
  const [{ page }, exactId] = [side, exactIdOf(side)];
  const id =
    exactId && !isTaken(exactId) ? exactId : markedBy(page.id, `${page.url}\n${page.title}`);
  const aliases = [...new Set([exactId ?? [], page.aliases ?? [], hintFor(page.id)].flat())];
  return { ...page, id, aliases };
}

/**
 * Of pages that only their content tells apart, the first one seen gets the plain id, so two
 * libraries may have given it to two pages. The file's page then takes an id of its own.
 */
export async function keepApart(library: Library, pages: ArchivedPage[]): Promise<ArchivedPage[]> {
  const ids = pages.map(({ page }) => page.id);
  const stored = await library.fetch(ids);
  return pages.map((archived, i) => {
    const ours = stored[i];
    if (!ours || !areTwoPages(ours, archived)) return archived;
    return { ...archived, page: setApart(archived, (id) => ids.includes(id)) };
  });
}

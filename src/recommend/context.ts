import type { Catalog } from '@/library/catalog/catalog';
import type { Library } from '@/library/library';
import type { Page } from '@/library/records/page';
import type { Settings } from '@/library/records/settings';
import { currentTaste } from '@/taste/current-taste';
import type { Taste } from '@/taste/taste';

/** What the filters of one request work with. */
export interface Context {
  library: Library;
  catalog: Catalog;
  settings: Settings;
  taste: Taste;
  now: number;
  /** Reads each page from disk at most once. */
  pages(ids: string[]): Promise<(Page | undefined)[]>;
}

function pageReader(library: Library): Context['pages'] {
  const read = new Map<string, Page | undefined>();
  return async (ids) => {
    const unread = ids.filter((id) => !read.has(id));
    if (unread.length)
      (await library.pages(unread)).forEach((page, i) => read.set(unread[i]!, page));
    return ids.map((id) => read.get(id));
  };
}

export async function openContext(library: Library, collection?: string): Promise<Context> {
  const [catalog, settings, taste] = await Promise.all([
    library.catalog(),
    library.state.settings(),
    currentTaste(library, collection),
  ]);
  return { library, catalog, settings, taste, now: Date.now(), pages: pageReader(library) };
}

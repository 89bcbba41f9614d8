import { batches } from '@/common/batches';
import { LibraryError } from '@/library/errors';
import type { Page } from '@/library/records/page';
import type { LibraryMessages, PageEdit } from '@/messages/library';
import type { Handlers } from '@/messages/serve';
import { announce } from '../announce';
import { core } from '../core';
import { setSyncSwitch, syncService } from '../sync/service';
import { forgetPages } from './forget';
import { selectedIds } from './selection';

const MAX_FACETS = 100;
const MAX_TAG_LENGTH = 60;

function changed(list: string[], add?: string, remove?: string): string[] {
  const dropped = [add, remove].map((name) => name?.toLowerCase());
  return list.filter((name) => !dropped.includes(name.toLowerCase())).concat(add ?? []);
}

function edited(page: Page, edit: PageEdit): Partial<Page> {
  return {
    userTags: changed(page.userTags, edit.addTag, edit.removeTag),
    collections: changed(page.collections, edit.addTo, edit.removeFrom),
    // A candidate that the user tags or collects is theirs to keep.
    expiresAt: (edit.addTag ?? edit.addTo) ? undefined : page.expiresAt,
  };
}

type PageMessages =
  | 'browse'
  | 'page'
  | 'pictures'
  | 'matchingIds'
  | 'facets'
  | 'editPages'
  | 'forgetPages'
  | 'eraseAll';

export const pageHandlers: Handlers<Pick<LibraryMessages, PageMessages>> = {
  async browse({ filter, offset, limit }) {
    const { library, listing } = await core();
    const { total, ids } = await listing.stretch(filter, offset, limit);
    const [pages, verdicts] = await Promise.all([
      library.pages(ids),
      library.signals.verdicts(ids),
    ]);
    const rows = pages.flatMap((page, i) => (page ? { page, verdict: verdicts[i] } : []));
    return { total, rows };
  },

  page: async ({ id }) => (await (await core()).library.pages([id]))[0] ?? null,

  pictures: async ({ kind, of }) =>
    (await (await core()).library.pictures.get(kind, of)).map((data) => data || null),

  matchingIds: async (request) => selectedIds((await core()).library, request),

  async facets() {
    const { entries } = (await core()).library;
    return {
      sites: await entries.commonest('host', MAX_FACETS),
      tags: await entries.commonest('tag', MAX_FACETS),
    };
  },

  async editPages(request) {
    const { library } = await core();
    const addTag = request.addTag?.replace(/\s+/g, ' ').trim();
    if (addTag !== undefined && (!addTag || addTag.length > MAX_TAG_LENGTH)) {
      throw new LibraryError('INVALID_NAME', `A tag has 1 to ${MAX_TAG_LENGTH} characters.`);
    }
    if (request.addTo !== undefined) await library.collections.get(request.addTo);
    for (const ids of batches(await selectedIds(library, request))) {
      await library.edit(ids, (page) => edited(page, { ...request, addTag }));
    }
    if (request.addTo ?? request.removeFrom) announce('collections', 'taste');
  },

  forgetPages: async (selection) => ({ forgotten: await forgetPages(selection) }),

  async eraseAll() {
    const { library } = await core();
    await (await syncService()).between(() => library.eraseAll());
    await setSyncSwitch(false);
  },
};

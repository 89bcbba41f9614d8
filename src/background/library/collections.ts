import { toTest } from '@/library/filter';
import { MODEL } from '@/library/model';
import type { LibraryMessages } from '@/messages/library';
import type { Handlers } from '@/messages/serve';
import { core } from '../core';

type CollectionMessages = Extract<keyof LibraryMessages, `${string}${'c' | 'C'}ollection${string}`>;

export const collectionHandlers: Handlers<Pick<LibraryMessages, CollectionMessages>> = {
  async collections() {
    const { library } = await core();
    const all = await library.collections.list();
    // The popup asks too, and with no collection it need not wait for the catalog.
    if (!all.length) return [];
    const members = (await library.catalog()).where((entry) => !!entry.collections);
    return all.map((collection) => ({
      ...collection,
      count: members.filter((entry) => entry.collections?.includes(collection.id)).length,
    }));
  },

  async collectionDetails({ id }) {
    const { library } = await core();
    if (id !== undefined) await library.collections.get(id);
    const entries = (await library.catalog()).where(toTest({ collection: id }));
    return {
      count: entries.length,
      bytes: entries.reduce((sum, entry) => sum + entry.bytes, 0),
      model: MODEL.name,
      dimensions: MODEL.dimensions,
      merkleRoot: await library.collections.merkleRoot(id),
    };
  },

  createCollection: async ({ name }) => (await core()).library.collections.create(name),
  renameCollection: async ({ id, name }) => (await core()).library.collections.rename(id, name),
  deleteCollection: async ({ id }) => (await core()).library.collections.delete(id),
};

import { describe, expect, it } from 'vitest';
import { aRecord } from '@@/tests/support/builders';
import { openLibrary } from '@@/tests/support/node-library';

describe('collections', () => {
  it('gives each its own slot and a name of its own', async () => {
    const { collections } = await openLibrary();
    const kitchen = await collections.create('  Kitchen ');
    const thesis = await collections.create('Thesis', { slot: kitchen.slot });
    expect([kitchen.name, kitchen.slot, thesis.slot]).toEqual(['Kitchen', 1, 2]);
    await expect(collections.create('kitchen')).rejects.toThrow('already a collection');
    await expect(collections.rename(thesis.id, '')).rejects.toHaveProperty('code', 'INVALID_NAME');
    await collections.rename(thesis.id, 'Book');
    expect((await collections.list()).map(({ name }) => name)).toEqual(['Book', 'Kitchen']);
  });

  it('notes when its pages change, and leaves them in the library when deleted', async () => {
    const library = await openLibrary();
    const { id } = await library.collections.create('Kitchen', { changedAt: 1 });
    await library.upsert([aRecord('a', 1, { collections: [id] })]);
    expect((await library.collections.get(id)).changedAt).toBeGreaterThan(1);
    await library.state.update('restoredTastes', () => ({ '': 'kept', [id]: 'dropped' }));
    await library.collections.delete(id);
    expect(await library.state.get('restoredTastes')).toEqual({ '': 'kept' });
    expect(await library.pages(['a'])).toMatchObject([{ collections: [] }]);
    await expect(library.collections.get(id)).rejects.toHaveProperty('code', 'NOT_FOUND');
  });
});

describe('the Merkle root', () => {
  const pages = [aRecord('a', 1), aRecord('b', 2), aRecord('c', 3)];
  async function rootOf(records, salt = '00'.repeat(16)) {
    const library = await openLibrary();
    await library.upsert(records);
    return library.collections.merkleRoot(undefined, salt ?? undefined);
  }

  it('ignores the order of pages, their vectors and passing candidates', async () => {
    const same = [pages[2], aRecord('a', 9), pages[1], aRecord('link', 4, { expiresAt: 5 })];
    expect(await rootOf(same)).toBe(await rootOf(pages));
  });

  it('changes with a page’s presence, text, reading or tags', async () => {
    const variants = [[], [aRecord('c', 3, {}, 'x')], [aRecord('c', 3, { readAt: 7 })]];
    variants.push([aRecord('c', 3, { userTags: ['x'] })], [pages[2]]);
    const roots = await Promise.all(variants.map((last) => rootOf([pages[0], pages[1], ...last])));
    expect(new Set(roots).size).toBe(variants.length);
  });

  it('differs between two libraries with the same history', async () => {
    expect(await rootOf(pages, null)).not.toBe(await rootOf(pages, null));
  });
});

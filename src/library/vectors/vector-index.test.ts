import { describe, expect, it } from 'vitest';
import { aRecord, aVector } from '@@/tests/support/builders';
import { finishUpkeep, openLibrary } from '@@/tests/support/node-library';

const PAGES = 200;
const records = (from, count) =>
  Array.from({ length: count }, (_, i) => aRecord(`p${from + i}`, from + i));
const nearest = async (library, seed) =>
  (await library.query({ vector: aVector(seed), topK: 1 }))[0].id;

async function snapshotted(name) {
  const library = await openLibrary(name);
  await library.upsert(records(0, PAGES));
  await finishUpkeep(library);
  await library.snapshot();
  return library;
}

async function restarted(name) {
  const library = await openLibrary(name);
  await library.catalog();
  await library.upkeep();
  return library;
}

describe('a restart', () => {
  it('takes in only what was written after the snapshot', async () => {
    const before = await snapshotted('replay');
    await before.delete(['p3']);
    await before.upsert([aRecord('p4', 900), ...records(PAGES, 2)]);
    const library = await restarted('replay');
    expect(library.unindexed).toBe(3);
    await finishUpkeep(library);
    expect(library.unindexed).toBe(0);
    expect(await nearest(library, 900)).toBe('p4');
    expect(await nearest(library, PAGES + 1)).toBe(`p${PAGES + 1}`);
    expect(await nearest(library, 50)).toBe('p50');
    expect(await nearest(library, 3)).not.toBe('p3');
  });

  it.each([
    ['missing', () => undefined],
    ['truncated', (snapshot) => ({ ...snapshot, links: snapshot.links.slice(0, 999) })],
    ['altered', (snapshot) => ({ ...snapshot, links: snapshot.links.fill(0xff, 500, 504) })],
    ['shapeless', () => ({ links: 'nonsense' })],
  ])('rebuilds a %s snapshot, and answers meanwhile', async (name, damage) => {
    const { db } = await snapshotted(name);
    const damaged = damage(await db.get('snapshots', 'graph'));
    await (damaged ? db.put('snapshots', damaged, 'graph') : db.clear('snapshots'));
    const library = await restarted(name);
    expect(library.unindexed).toBe(PAGES);
    do expect(await nearest(library, 150)).toBe('p150');
    while (await library.upkeep());
    expect(library.unindexed).toBe(0);
    expect(library.wantsSnapshot).toBe(true);
  });
});

it('grows past the room that it started with', async () => {
  const library = await snapshotted('growth');
  await library.upsert(records(PAGES, 1200));
  await finishUpkeep(library);
  expect(library.unindexed).toBe(0);
  expect(await nearest(library, PAGES + 1199)).toBe(`p${PAGES + 1199}`);
});

it('starts a new graph once most of the old one is forgotten', async () => {
  const library = await snapshotted('worn');
  await library.delete(records(0, 150).map((record) => record.page.id));
  await library.upkeep();
  expect(await library.db.count('snapshots')).toBe(0);
  await finishUpkeep(library);
  expect(await library.query({ vector: aVector(1), topK: PAGES })).toHaveLength(50);
});

import { beforeEach, describe, expect, test } from 'vitest';
import { writeArchive } from '@/archive/write-archive';
import { verifyArchive } from '@/archive/verify-archive';
import { forgetInBatches } from '@/library/forgetting/in-batches';
import { LibraryReader } from '@/library/reader';
import { setVerdict } from '@/taste/verdicts';
import { aDraft, aRecord } from '../support/builders';
import { storesHolding } from '../support/stored-bytes';
import { aComputer, inStep, joined, MemoryStore, type Computer } from './computers';

let store: MemoryStore;
let home: Computer;
let work: Computer;

const settle = () => inStep(store, home, work);
const many = (count: number) =>
  Array.from({ length: count }, (_, i) =>
    aRecord(`page-${i}`, i, { readAt: 1000 + i }, `Text ${i}`),
  );

beforeEach(async () => {
  store = new MemoryStore();
  [home, work] = await joined(store, 2);
});

test('a page arrives with its vector, and likes, tags, collections and feeds come and go', async () => {
  await home.visit('rye');
  const { id } = await home.library.collections.create('Kitchen');
  await home.library.edit(['rye'], () => ({ userTags: ['Bread'], collections: [id] }));
  await setVerdict(home.library, ['rye'], 'like');
  await home.feeds.subscribe([
    { url: 'https://crumb.example/feed', title: '', addedAt: 1, isUserGiven: true },
  ]);
  await settle();
  expect(await work.library.fetch(['rye'])).toEqual(await home.library.fetch(['rye']));
  expect(await work.dump()).toMatchObject({
    collections: [{ id, name: 'Kitchen' }],
    feeds: ['https://crumb.example/feed'],
    pages: [{ userTags: ['Bread'], signals: [{ kind: 'like' }] }],
  });

  await work.tag('rye', 'Bread', false);
  await setVerdict(work.library, ['rye'], null);
  await work.library.collections.delete(id);
  await work.feeds.remove('https://crumb.example/feed');
  await settle();
  const pages = [{ userTags: [], collections: [], signals: [] }];
  expect(await home.dump()).toMatchObject({ collections: [], feeds: [], pages });
});

test('two collections of one name become one, with the pages of both', async () => {
  for (const [computer, page] of [
    [home, 'rye'],
    [work, 'spelt'],
  ] as const) {
    const { id } = await computer.library.collections.create('Kitchen');
    await computer.library.upsert([aRecord(page, 1, { collections: [id] })]);
  }
  await settle();
  const { collections, pages } = await home.dump();
  expect(pages.map((page) => page.collections)).toEqual([[collections[0].id], [collections[0].id]]);
  expect(collections).toHaveLength(1);
});

test('one feed under two spellings stays followed on both', async () => {
  const subscription = { title: '', addedAt: 1, isUserGiven: true };
  await home.feeds.subscribe([{ ...subscription, url: 'http://crumb.example/feed' }]);
  await work.feeds.subscribe([{ ...subscription, url: 'https://crumb.example/feed' }]);
  await Promise.all([home.run(), work.run()]);
  await settle();
  for (const { library } of [home, work]) {
    expect(await library.feeds.urls()).toEqual(['https://crumb.example/feed']);
  }
});

test('cards and settings stay where they are, until a card is liked', async () => {
  await home.library.upsert([
    aRecord('card', 1, { origin: 'link', readAt: undefined, expiresAt: 9e15 }),
  ]);
  await home.library.state.changeSettings(() => ({ mode: 'all' }));
  await settle();
  expect([await work.ids(), (await work.library.state.settings()).mode]).toEqual([[], 'off']);
  await setVerdict(home.library, ['card'], 'like');
  await settle();
  expect(await work.ids()).toEqual(['card']);
});

test('a forgetting reaches a card and a waiting draft elsewhere, and leaves no name behind', async () => {
  const ids = ['secret-read', 'secret-card', 'secret-queued'];
  for (const id of ids) await home.visit(id);
  await work.visit(ids[0]);
  await work.library.upsert([
    aRecord(ids[1], 1, { origin: 'link', readAt: undefined, expiresAt: 9e15 }),
  ]);
  await work.library.queue.add([aDraft(ids[2])], 'import');
  await home.run();
  await home.library.delete(ids);
  await settle();
  expect(await work.library.forgotten.times(ids)).not.toContain(undefined);
  expect(await home.plainCopy()).not.toContain('secret');
  for (const { library } of [home, work]) {
    while (await library.upkeep());
    expect(await storesHolding(library.db, 'secret-')).toEqual([]);
  }
});

test('a visit after hearing of a forgetting stores the page afresh, and one before does not', async () => {
  await home.visit('rye');
  await home.tag('rye', 'old');
  await settle();
  await home.library.delete(['rye']);
  await work.visit('rye', 'Unaware', { seenAt: Date.now() + 1e10 });
  await settle();
  expect([await home.ids(), await work.ids()]).toEqual([[], []]);
  await work.visit('rye', 'Deliberate', { seenAt: 5 });
  await settle();
  expect((await home.dump()).pages).toMatchObject([{ text: 'Deliberate', userTags: [] }]);
  expect(await home.library.forgotten.times(['rye'])).toEqual([undefined]);
});

test('a page forgotten before its computer joined is forgotten everywhere', async () => {
  const late = await aComputer(store);
  await late.library.upsert([aRecord('rye', 1), aRecord('spelt', 2)]);
  await late.library.delete(['rye']);
  await home.visit('rye');
  await late.start();
  await inStep(store, home, late);
  expect(await home.ids()).toEqual(['spelt']);
});

describe('a page forgotten before there was a copy', () => {
  let late: Computer;
  beforeEach(async () => {
    late = await aComputer(store);
    await late.visit('rye');
    await late.library.delete(['rye']);
    await late.start();
    await late.run();
  });

  test('is stored again by a visit on a computer that has heard from that one since', async () => {
    await home.run();
    await home.visit('rye', 'Deliberate', { seenAt: 5 });
    await home.run();
    await home.tag('rye', 'new');
    await inStep(store, home, work, late);
    for (const computer of [home, work, late]) {
      expect((await computer.dump()).pages).toMatchObject([
        { text: 'Deliberate', userTags: ['new'] },
      ]);
    }
  });

  test('stays after such a visit, though that computer forgot it once more and joined anew', async () => {
    await home.run();
    await home.sync.stop();
    await home.library.delete(['rye']);
    await home.visit('rye', 'Deliberate');
    await home.start();
    await inStep(store, home, late);
    expect([await home.ids(), await late.ids()]).toEqual([['rye'], ['rye']]);
  });

  test('does not return with the history that another computer imports', async () => {
    await home.run();
    await home.visit('rye', 'Old', { origin: 'history' });
    await inStep(store, home, late);
    expect([await home.ids(), await late.ids()]).toEqual([[], []]);
  });

  test('does not return with a computer that joins later, though its first round is cut short', async () => {
    const last = await aComputer(store);
    await last.visit('rye', 'Old', { seenAt: Date.now() + 1e10 });
    await last.start();
    store.untilOutage = 2;
    await expect(last.run()).rejects.toThrow();
    store.untilOutage = Infinity;
    await inStep(store, last, late);
    expect([await late.ids(), await last.ids()]).toEqual([[], []]);
  });
});

test.each(['before', 'after'])(
  'forgetting a mere card, %s joining, spares the page that was read elsewhere',
  async (when) => {
    const late = await aComputer(store);
    const card = { origin: 'link', readAt: undefined, expiresAt: 9e15 } as const;
    const ids = ['queued-card', 'stored-card'];
    if (when === 'after') await late.start();
    await late.library.queue.add([aDraft(ids[0], { ...card, read: false })], 'candidate');
    await late.library.upsert([aRecord(ids[1], 1, card)]);
    for (const id of ids) await home.visit(id);
    await late.library.delete(ids);
    expect(await late.library.forgotten.times(ids)).not.toContain(undefined);
    if (when === 'before') await late.start();
    await inStep(store, late, home);
    expect([await home.ids(), await late.ids()]).toEqual([ids, ids]);
  },
);

test('a card stays a mere card when it is forgotten after its source, among hundreds', async () => {
  const card = { origin: 'link', readAt: undefined, expiresAt: 9e15, seenOn: ['page-0'] } as const;
  await work.library.upsert([...many(300), aRecord('rye', 1, card)]);
  await home.visit('rye');
  const ids = [...many(300).map(({ page }) => page.id), 'rye'];
  expect(await forgetInBatches(work.library, ids)).toBe(301);
  await settle();
  expect(await home.ids()).toEqual(['rye']);
});

test('a card whose visit is still in the queue is forgotten everywhere', async () => {
  await work.library.upsert([
    aRecord('rye', 1, { origin: 'link', readAt: undefined, expiresAt: 9e15 }),
  ]);
  await work.library.queue.add([aDraft('rye')], 'visit');
  await home.visit('rye');
  await work.library.delete(['rye']);
  await settle();
  expect([await home.ids(), await work.ids()]).toEqual([[], []]);
});

test('a page that grows old here stays away, stays elsewhere, and survives a compaction here', async () => {
  await home.library.upsert([aRecord('old', 1, { userTags: ['kept'] }), aRecord('secret', 2)]);
  await settle();
  await home.library.expire(['old']);
  await home.library.delete(['secret']);
  await home.run();
  const [newcomer] = await joined(store, 1);
  await settle();
  expect([await home.ids(), await work.ids(), await newcomer.ids()]).toEqual([
    [],
    ['old'],
    ['old'],
  ]);
  await home.visit('old');
  await settle();
  expect((await home.page('old')).userTags).toEqual(['kept']);
});

test('two pages that two computers gave one id are both kept', async () => {
  const article = (n: number, title: string) => {
    const fields = {
      url: `https://site.example/view?ref=${n}`,
      title,
      aliases: [`site.example/view?ref=${n}`],
    };
    return aRecord('site.example/view', n, fields, `${title}. `.repeat(40));
  };
  await home.library.upsert([article(1, 'Baking rye bread at home')]);
  await work.library.upsert([article(2, 'Lifetimes and borrowing explained')]);
  await settle();
  expect((await home.dump()).pages.map(({ title }) => title[0]).sort()).toEqual(['B', 'L']);
  expect(await work.dump()).toEqual(await home.dump());
});

test('a new computer gets the newest pages first and sends nothing back; a change sends one page', async () => {
  await home.library.upsert(many(900));
  await home.run();
  const newcomer = await aComputer(store);
  await newcomer.start();
  let firstIds: string[];
  newcomer.library.onChange(
    async ({ topic }) => topic === 'pages' && (firstIds ??= await newcomer.ids()),
  );
  const before = store.written;
  await newcomer.run();
  expect(firstIds).toContain('page-899');
  expect(firstIds).not.toContain('page-0');
  expect([(await newcomer.ids()).length, store.written]).toEqual([900, before]);
  await home.tag('page-3', 'new');
  await home.run();
  expect(store.written - before).toBeLessThan(3000);
});

test('any computer joins the small files that one which is gone has left', async () => {
  for (const record of many(15)) {
    await home.library.upsert([record]);
    await home.run();
  }
  await work.visit('last');
  await work.run();
  expect(store.files.size).toBe(2);
  expect(await (await joined(store, 1))[0].ids()).toHaveLength(16);
});

test('the store sees no word of a page, and an export holds neither key nor password', async () => {
  await home.start({ kind: 'webdav', url: 'https://store.example/', password: 'store-password' });
  await home.visit('sourdough');
  await home.run();
  const seen = Buffer.concat([...store.files].flat().map((part) => Buffer.from(part)));
  expect(seen.includes('sourdough')).toBe(false);
  const parts = [];
  for await (const bytes of writeArchive(new LibraryReader(home.library.db), {
    merkleSalt: '00'.repeat(16),
  }))
    parts.push(bytes);
  const exported = JSON.stringify(await verifyArchive(new Blob(parts)));
  expect(exported).toContain('merkleSalt');
  for (const secret of ['store-password', (await home.library.state.get('syncSetup')).key]) {
    expect(exported).not.toContain(secret);
  }
});

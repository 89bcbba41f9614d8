import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { newRecoveryPhrase } from '@/keys/recovery-phrase';
import { PART } from '@/sync/stores/store';
import {
  aComputer,
  ADDRESS,
  inStep,
  joined,
  MemoryStore,
  SECRET,
  type Computer,
} from './computers';

const ALL = ['rye', 'spelt'];
const failure = (code: string) => ({ code });

let store: MemoryStore;
let home: Computer;
/** The file that holds `rye`. A later one holds `spelt`. */
let file: string;

beforeEach(async () => {
  store = new MemoryStore();
  [home] = await joined(store, 1);
  for (const id of ALL) {
    await home.visit(id);
    await home.run();
  }
  file = [...store.files.keys()][1];
});

test('a wrong phrase opens nothing and begins no second copy', async () => {
  const [other, before] = [await aComputer(store), new Map(store.files)];
  const secret = { kind: 'phrase', text: newRecoveryPhrase() } as const;
  await expect(other.start(undefined, secret)).rejects.toMatchObject(failure('WRONG_PHRASE'));
  await expect(other.run()).rejects.toMatchObject(failure('NOT_SET_UP'));
  expect(store.files).toEqual(before);
});

test('a passphrase locks a copy too', async () => {
  const own = new MemoryStore();
  const [first, second] = [await aComputer(own), await aComputer(own)];
  const secret = { kind: 'passphrase', text: 'velvet quarry thimble orbit lichen' } as const;
  await first.visit('rye');
  await first.start(undefined, secret);
  await first.run();
  await second.start(undefined, secret);
  await second.run();
  expect(await second.ids()).toEqual(['rye']);
});

test.each([
  ['cut short', (bytes) => bytes.slice(0, -7)],
  ['altered', (bytes) => bytes.map((byte, i) => (i === 40 ? byte ^ 1 : byte))],
  ['swapped for another', () => [...store.files.values()][2]],
])(
  'a file that is %s is reported and left, until a computer with its pages replaces it',
  async (_, damage) => {
    store.files.set(file, damage(store.files.get(file)));
    const [newcomer] = await joined(store, 1);
    expect([await newcomer.ids(), (await newcomer.report()).damaged]).toEqual([['spelt'], 1]);
    expect(store.files.has(file)).toBe(true);
    await inStep(store, home, newcomer);
    expect(await newcomer.ids()).toEqual(ALL);
    expect(await newcomer.report()).toMatchObject({ damaged: 0, lacking: 0 });
    expect(store.files.has(file)).toBe(false);
  },
);

test('a missing file is noticed by a new computer, and sent again by an old one', async () => {
  store.files.delete(file);
  const [newcomer] = await joined(store, 1);
  expect(await newcomer.report()).toMatchObject({ lacking: 1 });
  await inStep(store, home, newcomer);
  expect([await newcomer.ids(), (await newcomer.report()).lacking]).toEqual([ALL, 0]);
  expect((await home.report()).resentAt).toBeDefined();
});

test('an emptied store is filled again', async () => {
  store.files.clear();
  await home.run();
  expect([await home.ids(), await (await joined(store, 1))[0].ids()]).toEqual([ALL, ALL]);
});

test('a store that spoils what it is sent loses none of its old files', async () => {
  const write = store.write.bind(store);
  store.write = (name, bytes) => write(name, bytes.toReversed());
  await home.library.delete(['rye']);
  await expect(home.run()).rejects.toMatchObject(failure('UPLOAD_LOST'));
  expect(store.files.has(file)).toBe(true);
  store.write = write;
  await home.run();
  expect(await home.plainCopy()).not.toContain('rye');
});

test('a newer format stops all reading and writing', async () => {
  store.files.set(file.replace(/^1/, '2'), new Uint8Array(1));
  const before = new Map(store.files);
  await home.library.delete(['rye']);
  await expect(home.run()).rejects.toMatchObject(failure('NEWER_FORMAT'));
  await expect((await aComputer(store)).start()).rejects.toMatchObject(failure('NEWER_FORMAT'));
  expect(store.files).toEqual(before);
});

test('a failure keeps the time it began, and the next success ends it and tidies up', async () => {
  await home.visit('oat');
  store.untilOutage = 1;
  await expect(home.run()).rejects.toMatchObject(failure('STORE_UNREACHABLE'));
  const { failingSince } = await home.report();
  await home.run().catch(() => undefined);
  expect(await home.report()).toMatchObject({
    failingSince,
    failure: failure('STORE_UNREACHABLE'),
  });
  expect([...store.files.keys()].join()).toContain(PART);
  store.untilOutage = Infinity;
  await home.run();
  await home.run();
  expect((await home.report()).failure).toBeUndefined();
  expect([...store.files.keys()].join()).not.toContain(PART);
});

test('an erased copy stays erased, spares other files and libraries, and makes room for a new one', async () => {
  const [work] = await joined(store, 1);
  store.files.set('holiday.jpg', new Uint8Array(3));
  await home.sync.stop({ erase: true });
  await expect(work.run()).rejects.toMatchObject(failure('COPY_ERASED'));
  expect([...store.files.keys()]).toEqual(['holiday.jpg', expect.stringMatching(/\.erased$/)]);
  expect(await work.ids()).toEqual(ALL);
  await work.start();
  await work.run();
  expect(await (await joined(store, 1))[0].ids()).toEqual(ALL);
});

test('an erasure that was cut short is finished by the next round, with that computer’s pins', async () => {
  const [work] = await joined(store, 1);
  await work.sync.pin();
  store.untilOutage = 3;
  await expect(home.sync.stop({ erase: true })).rejects.toMatchObject(failure('STORE_UNREACHABLE'));
  store.untilOutage = Infinity;
  expect(store.files.has(file)).toBe(true);
  await expect(work.run()).rejects.toMatchObject(failure('COPY_ERASED'));
  expect([...store.files.keys()]).toEqual([expect.stringMatching(/\.erased$/)]);
  expect(store.pinned.size).toBe(0);
});

test('a copy that a Solana backup names is unpinned by an erasure after joining anew', async () => {
  const { address } = await home.sync.pin();
  await home.sync.stop();
  await home.start();
  await home.sync.stop({ erase: true, named: [address] });
  expect(store.pinned.size).toBe(0);
});

test('a signed copy never shows a page that the node knows to be forgotten since', async () => {
  const signed = await home.sync.pin();
  await home.library.delete(['rye']);
  await home.run();
  const other = await aComputer(store);
  const seen = new Set<string>();
  const exchange = other.library.exchange.bind(other.library);
  other.library.exchange = async (plan) => {
    await exchange(plan);
    for (const id of await other.ids()) seen.add(id);
  };
  await other.library.state.update('signedCopy', () => signed);
  await other.sync.start({ store: ADDRESS, secret: SECRET, isSigned: true });
  await other.run();
  expect([[...seen], (await other.report()).isAsSigned]).toEqual([['spelt'], true]);
});

test('a new password keeps the copy, and an address without the copy must be confirmed', async () => {
  const { syncedAt } = await home.report();
  await home.sync.start({ store: { ...ADDRESS, password: 'new' } });
  expect(await home.report()).toMatchObject({ syncedAt });

  await home.library.expire(['rye']);
  store.files.clear();
  const elsewhere = { ...ADDRESS, url: 'https://other.example/' };
  await expect(home.sync.start({ store: elsewhere })).rejects.toMatchObject(failure('NO_COPY'));
  expect((await home.library.state.get('syncSetup')).store.url).toBe(ADDRESS.url);
  await home.sync.start({ store: elsewhere, mayBeEmpty: true });
  expect((await home.report()).syncedAt).toBeUndefined();
  await home.run();
  expect(await home.report()).toMatchObject({ lacking: 1, resentAt: undefined });
  expect(await home.library.sync.countPending()).toBe(0);
  expect(await (await joined(store, 1))[0].ids()).toEqual(['spelt']);
});

test('a disk that is nearly full is reported, and lets the copy be stopped', async () => {
  await home.visit('oat');
  vi.stubGlobal('navigator', { storage: { estimate: async () => ({ quota: 5e7, usage: 0 }) } });
  onTestFinished(() => void vi.unstubAllGlobals());
  await expect(home.run()).rejects.toMatchObject(failure('STORAGE_FULL'));
  expect(await home.report()).toMatchObject({ failure: failure('STORAGE_FULL') });
  await home.sync.stop();
  expect(await home.library.state.get('syncSetup')).toBeNull();
});

test('erasing a computer forgets nothing elsewhere', async () => {
  const [work] = await joined(store, 1);
  await home.library.eraseAll();
  await work.run();
  await home.start();
  await home.run();
  expect([await home.ids(), await work.ids()]).toEqual([ALL, ALL]);
});

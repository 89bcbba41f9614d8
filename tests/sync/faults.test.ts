import { beforeEach, expect, test } from 'vitest';
import { newRecoveryPhrase } from '@/keys/recovery-phrase';
import { PART } from '@/sync/stores/store';
import { aComputer, inStep, joined, MemoryStore, type Computer } from './computers';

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

test('erasing a computer forgets nothing elsewhere', async () => {
  const [work] = await joined(store, 1);
  await home.library.eraseAll();
  await work.run();
  await home.start();
  await home.run();
  expect([await home.ids(), await work.ids()]).toEqual([ALL, ALL]);
});

import { expect, onTestFinished, test } from 'vitest';
import { aRecord } from '@@/tests/support/builders';
import { openLibrary } from '@@/tests/support/node-library';
import { PICTURE_BUDGET } from './pictures';

const DATA = 'data:image/webp;base64,UklGRg==';
const pictureOf = (id: string, fields = {}) =>
  ({ kind: 'picture', of: id, pageId: id, data: DATA, at: 1, ...fields }) as const;

async function libraryWith(...ids: string[]) {
  const library = await openLibrary();
  await library.upsert(ids.map((id, i) => aRecord(id, i)));
  return library;
}

test.each(['delete', 'expire'])('a page takes its picture and its icon along: %s', async (way) => {
  const library = await libraryWith('a', 'b');
  await library.pictures.put(pictureOf('a'));
  await library.pictures.put(pictureOf('a', { kind: 'icon', of: 'site.example' }));
  await library.pictures.put(pictureOf('b'));
  await library[way](['a']);
  expect(await library.db.getAll('pictures')).toEqual([pictureOf('b')]);
});

test.each([
  ['of a page that has gone', pictureOf('gone')],
  ['that names an address', pictureOf('a', { data: 'https://site.example/a.png' })],
  ['in SVG', pictureOf('a', { data: 'data:image/svg+xml;base64,AAAA' })],
  ['that is too large', pictureOf('a', { data: DATA.replace('U', 'U'.repeat(16_000)) })],
])('no picture is kept %s', async (_, picture) => {
  const library = await libraryWith('a');
  await library.pictures.put(picture);
  expect(await library.db.count('pictures')).toBe(0);
});

test('past the budget the oldest goes, and its page stays', async () => {
  const { count } = PICTURE_BUDGET;
  onTestFinished(() => void (PICTURE_BUDGET.count = count));
  PICTURE_BUDGET.count = 2;
  const library = await libraryWith('a', 'b', 'c');
  for (const [at, id] of ['b', 'a', 'c'].entries())
    await library.pictures.put(pictureOf(id, { at }));
  expect(await library.pictures.get('picture', ['a', 'b', 'c'])).toEqual([DATA, undefined, DATA]);
  expect(await library.entries.count()).toBe(3);
});

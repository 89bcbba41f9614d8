import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { SOURDOUGH } from '../../scripts/samples/kitchen';
import { HEADPHONES } from '../../scripts/samples/offers';
import type { Akin } from '../support/browser';
import { contentsOf, IMPORTED_SITE } from '../support/recorded-library';
import { launchUpdated } from '../support/updated-akin';

// `tests/fixtures/record-library.ts` made it, with the first release running in Chromium.
const FIXTURE = 'tests/fixtures/library-v1-browser.json.gz';
const CENTURY_MS = 100 * 365 * 86_400_000;
// Its cards would have expired by now. They have no Merkle leaf, so the root stays.
const { database, contents, merkleRoot } = JSON.parse(
  String(gunzipSync(readFileSync(FIXTURE))).replace(/(?<=expiresAt\\?":)\d+/g, (at) =>
    String(Number(at) + CENTURY_MS),
  ),
);

const recorded = ({ url }: { url: string }) => contents.rows.find(({ page }) => page.url === url);
const idsIn = (cards: { page: { id: string } }[]) => cards.map(({ page }) => page.id);

let akin: Akin;

beforeAll(async () => void (akin = await launchUpdated(database)));
afterAll(() => akin.close());

test('pages, signals, collections, feeds and settings are all there from the first answer', async () => {
  const origins = new Set(contents.rows.map(({ page }) => page.origin));
  expect(origins).toEqual(new Set(['visit', 'bookmark', 'feed', 'link']));
  expect(await contentsOf(akin)).toMatchObject(contents);
});

test('its texts and vectors are found', async () => {
  const [starter, ...others] = SOURDOUGH.slice(0, 4).map((article) => recorded(article).page.id);
  const query = SOURDOUGH[0].text.trim().split(/\s+/).slice(-6).join(' ');
  expect(idsIn(await akin.send('search', { query, limit: 1 }))).toEqual([starter]);
  const { similar } = await akin.send('moreLikePage', { id: starter });
  expect(idsIn(similar).filter((id) => others.includes(id))).not.toEqual([]);
  const { sameProduct } = await akin.send('moreLikePage', { id: recorded(HEADPHONES[0]).page.id });
  expect(idsIn(sameProduct)).toEqual([recorded(HEADPHONES[1]).page.id]);
});

test('the address bar marks a card as hearsay, though version 1 names no source', async () => {
  const { page } = contents.rows.find(({ page }) => page.origin === 'link');
  const worker = akin.context.serviceWorkers().at(-1)!;
  const suggestions = await worker.evaluate(
    (text) => new Promise((resolve) => chrome.omnibox.onInputChanged.dispatch(text, resolve)),
    page.title,
  );
  expect(suggestions).toContainEqual({
    content: page.url,
    description: expect.stringContaining(`${page.site} – seen on another page`),
  });
});

test('the import that was under way ends, and without it the Merkle root is the old one', async () => {
  await expect.poll(async () => (await akin.send('imports'))[0]).toMatchObject({ added: 20 });
  const selection = { filter: { site: IMPORTED_SITE } };
  expect(await akin.send('forgetPages', selection)).toEqual({ forgotten: 20 });
  expect(await akin.send('collectionDetails', {})).toMatchObject({ merkleRoot });
});

test('a new visit joins the old record, and keeps its like, tag and collection', async () => {
  const { page } = contents.rows.find(({ verdict }) => verdict === 'like');
  const { id, addedAt, userTags, collections } = page;
  expect(await akin.read(page.url)).toMatchObject([
    { status: 'saved', page: { id, userTags, collections } },
  ]);
  expect((await akin.send('page', { id }))!.addedAt).toBeLessThanOrEqual(addedAt);
  expect(await akin.send('verdictOf', { id })).toBe('like');
  expect(akin.errors).toEqual([]);
});

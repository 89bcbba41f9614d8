import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { SOURDOUGH, TOMATOES } from '../../scripts/samples/kitchen';
import { BOOKBINDING, RUNNING } from '../../scripts/samples/pastimes';
import { RUST } from '../../scripts/samples/science';
import { articlePage } from '../../scripts/samples/templates';
import { extensionUrl, launchAkin, linksIn } from '../support/browser';
import { sidebarOf } from '../support/sidebar';
import { storedPages, storedText } from '../support/stored';

const urlsOf = (pages) => pages.map(({ url }) => url);
const [SUBJECT, ...BREADS] = SOURDOUGH.slice(0, 4);

let akin;
// A copy of the build, since one test takes the model away.
beforeAll(async () => void (akin = await launchAkin({ build: () => undefined })));
afterAll(() => akin?.close());

async function inPopup(url, use) {
  const tab = await akin.open(url);
  const popup = await akin.popup(tab);
  const matches = urlsOf(await linksIn(popup));
  await use?.(popup);
  await popup.close();
  await tab.close();
  return matches;
}

test('the script that loads in every page is under 15 KB', () => {
  const read = (name) => readFileSync(join(akin.extension, name));
  const names = JSON.parse(read('manifest.json')).content_scripts.flatMap(({ js }) => js);
  expect(names).not.toEqual([]);
  expect(gzipSync(Buffer.concat(names.map(read))).length).toBeLessThan(15_000);
});

test('nothing is read before consent, and open tabs work after it', async () => {
  const addresses = () => akin.context.pages().map((page) => page.url().split('#')[0]);
  await expect.poll(addresses).toContain(extensionUrl('library.html'));
  const tab = await akin.open(RUNNING[0].url);
  const tabId = await akin.tabId(tab);
  expect(await akin.send('tabState', { tabId })).toEqual({ status: 'off' });
  expect(await akin.send('saveTab', { tabId })).toEqual({ status: 'off' });
  await expect(akin.send('moreLikeThis', { tabId })).rejects.toMatchObject({ code: 'OFF' });
  // Longer than a page must be in view to be captured.
  await tab.waitForTimeout(5000);
  expect(await storedText(akin)).not.toContain('stride.example');
  expect(await tab.locator('[data-akin]').count()).toBe(0);

  await akin.consent();
  await tab.bringToFront();
  await expect.poll(async () => urlsOf(await storedPages(akin))).toEqual([RUNNING[0].url]);
  await expect.poll(() => akin.send('storedMatches', { tabId })).not.toBeNull();
  await tab.close();
});

test('popup and sidebar show the pages on the same topic, and no other', async () => {
  await akin.read(...urlsOf([...BREADS, ...RUST.slice(0, 4), ...TOMATOES, RUNNING[1]]));
  const tab = await akin.open(SUBJECT.url);
  const popup = await akin.popup(tab);
  const matches = urlsOf(await linksIn(popup));
  expect(matches.toSorted()).toEqual(urlsOf(BREADS).sort());
  await popup.getByRole('button', { name: 'Open the sidebar' }).click();
  expect(urlsOf(await linksIn(await sidebarOf(tab)))).toEqual(matches);
  await tab.close();
  expect(await inPopup(BOOKBINDING.url)).toEqual([]);
});

test('a skipped page gets matches without being stored', async () => {
  const head = '<meta name="robots" content="noindex">';
  akin.sites.put('http://draft.example/', articlePage(RUST[4], { head }));
  const matches = await inPopup('http://draft.example/', (popup) =>
    popup.getByRole('button', { name: 'Save anyway' }).waitFor(),
  );
  expect(urlsOf(RUST)).toEqual(expect.arrayContaining(matches));
  expect(matches.length).toBeGreaterThan(1);
  expect(await storedText(akin)).not.toContain('draft.example');
});

test('a page forgotten from the popup is in no match and no record', async () => {
  const [gone, ...kept] = BREADS;
  expect(await storedText(akin)).toContain(gone.title);
  const stillOffered = await inPopup(gone.url, async (popup) => {
    await popup.getByRole('button', { name: 'More actions' }).click();
    await popup.getByRole('button', { name: 'Forget this page' }).click();
    await popup.getByRole('button', { name: 'Save anyway' }).waitFor();
  });
  expect(stillOffered).toContain(SUBJECT.url);
  expect((await inPopup(SUBJECT.url)).sort()).toEqual(urlsOf(kept).sort());
  const stored = await storedText(akin);
  for (const trace of [gone.title, new URL(gone.url).pathname, gone.text.slice(0, 40)]) {
    expect(stored).not.toContain(trace);
  }
});

test('after a restart the matches are the same, even with no model to embed again', async () => {
  const before = await inPopup(SUBJECT.url);
  rmSync(join(akin.extension, 'models'), { recursive: true });
  await akin.restart();
  expect(await inPopup(SUBJECT.url)).toEqual(before);
  expect(await akin.send('workStatus')).toMatchObject({ stalled: null, failed: [] });
});

test('all of that made no request and raised no error', () => {
  const visited = [...SOURDOUGH, ...RUST, ...TOMATOES, ...RUNNING, BOOKBINDING];
  const expected = [...urlsOf(visited), 'http://draft.example/'];
  expect(akin.sites.hits.filter((url) => !expected.includes(url))).toEqual([]);
  expect([akin.requests, akin.errors]).toEqual([[], []]);
});

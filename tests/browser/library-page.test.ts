import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { SOURDOUGH } from '@@/scripts/samples/kitchen';
import { RUST } from '@@/scripts/samples/science';
import { launchAkin, linksIn, type Akin } from '../support/browser';
import { answering, button, settled, show } from '../support/views';

const NOTES = 200;
const noteTime = (i: number) => new Date(2024, 0, 1 + i, 12).getTime();

let akin: Akin;
let page: Page;

const dialog = () => page.getByRole('dialog');
const rows = () => page.getByRole('region', { name: 'Pages' }).getByRole('listitem');
const count = async (filter = {}) => (await akin.send('matchingIds', { filter })).length;
const settings = () => akin.send('settings');

async function enter(label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

async function confirm(name: string | RegExp) {
  await button(dialog(), name).click();
  await dialog().waitFor({ state: 'detached' });
}

async function listOnly(words: string, total: string) {
  await page.getByLabel('Filter by title or site').fill(words);
  await page.getByText(total, { exact: true }).waitFor();
}

beforeAll(async () => {
  akin = await launchAkin();
  page = await akin.openOwn('library.html');
});
// A tab in the background draws one frame a second, and each click waits for two.
beforeEach(() => page.bringToFront());
afterEach(() => expect(akin.errors).toEqual([]));
afterAll(() => akin.close());

test('consent for chosen sites refuses what is no site, and stores the rest', async () => {
  await page.getByLabel('Only sites I choose').check();
  await enter('Chosen sites', 'crumb.example bread');
  expect(await page.getByRole('alert').innerText()).toContain('“bread” is not a site name');
  expect(await settings()).toMatchObject({ mode: 'off' });
  await enter('Chosen sites', 'https://www.Crumb.example/about');
  await expect.poll(settings).toMatchObject({ mode: 'chosen', chosenSites: ['crumb.example'] });
});

test('each setting is stored', async () => {
  await show(page, 'settings', 'Settings');
  await page.getByLabel('All sites').check();
  await page.getByRole('switch', { name: 'Show the launcher' }).uncheck();
  await page.getByRole('switch', { name: 'Collect links' }).uncheck();
  await page.getByRole('switch', { name: 'Check feeds' }).check();
  await enter('Blocked sites', 'a.example, b.example');
  await button(page, 'Remove a.example').click();
  await page.getByRole('slider', { name: 'Content' }).fill('0.8');
  await page.getByText('Skip list', { exact: true }).click();
  await page.getByLabel('Rules, one a line').fill('diary.example\n\n */private ');
  await button(page, 'Save the list').click();
  await expect.poll(settings).toMatchObject({
    mode: 'all',
    showLauncher: false,
    collectLinks: false,
    requests: { feeds: true, pageText: false, backup: false },
    blockedSites: ['b.example'],
    weights: { content: 0.8 },
    skipList: ['diary.example', '*/private'],
  });
  await button(page, 'Use the built-in list').click();
  await expect.poll(settings).toMatchObject({ skipList: null });
});

test('search highlights its hits, keeps the query in the address and leads to similar pages', async () => {
  await akin.read(...[...SOURDOUGH.slice(0, 4), ...RUST.slice(0, 2)].map(({ url }) => url));
  await show(page, 'search?q=rye', 'Search');
  expect((await linksIn(page, 'Search results'))[0]!.url).toBe(SOURDOUGH[3]!.url);
  await page.getByLabel('Search your library').fill('yoghurt');
  await page.locator('mark', { hasText: 'yoghurt' }).waitFor();
  await page.waitForURL(/q=yoghurt$/);
  await button(page, 'Find similar pages').first().click();
  expect((await linksIn(page)).map(({ url }) => url)).toContain(SOURDOUGH[1]!.url);
  await page.goBack();
  expect(await page.getByLabel('Search your library').inputValue()).toBe('yoghurt');
});

test('a selection gets its matches, for as long as it is held', async () => {
  const view = await akin.openOwn('library.html#/like?selection=key');
  await view.getByText('That selection is no longer held').waitFor();
  await answering(view, { selectedText: { reply: SOURDOUGH[0]!.text } });
  expect((await linksIn(view))[0]!.url).toMatch(/crumb|hearth/);
  await view.close();
});

test('many pages are liked, tagged and collected at once', async () => {
  await show(page, 'pages', 'Pages');
  await listOnly('crumb', '3 pages');
  await page.getByLabel('Select all').click();
  const bar = page.getByRole('group', { name: 'Selected pages' });
  await button(bar, 'Like').click();
  await expect.poll(() => count({ liked: true })).toBe(3);
  await button(bar, 'Tag').click();
  await enter('New tag', 'Weekend');
  await button(page, 'Remove Weekend').waitFor();
  await confirm('Done');
  await button(bar, 'Collect').click();
  await enter('New collection', 'Kitchen');
  await expect.poll(() => akin.send('collections')).toMatchObject([{ count: 3 }]);
  await confirm('Done');
  expect(await count({ tag: 'weekend' })).toBe(3);
  await listOnly('', '6 pages');
  expect(await bar.count()).toBe(0);
});

test('an interest can be muted, and a signal undone', async () => {
  await show(page, 'interests', 'Interests');
  await button(page, 'Mute').first().click();
  const emphases = async () =>
    (await akin.send('interests', {})).interests.map(({ emphasis }) => emphasis);
  await expect.poll(emphases).toContain('muted');
  await button(page, /^Undo “Liked”/)
    .first()
    .click();
  await expect.poll(() => count({ liked: true })).toBe(2);
});

test('a collection has a For you and interests of its own', async () => {
  const entries = [SOURDOUGH[4]!, RUST[2]!].map(({ url, title }) => ({ url, title }));
  await akin.send('startImport', { source: 'feed-items', entries });
  await expect.poll(count).toBe(8);
  const { id: addTo } = await akin.send('createCollection', { name: 'Code' });
  const ids = await akin.send('matchingIds', { filter: { words: 'rust', status: 'read' } });
  await akin.send('editPages', { ids, addTo });

  for (const [i, name] of ['Kitchen', 'Code'].entries()) {
    await show(page, 'collections', 'Collections');
    await page.getByRole('link', { name, exact: true }).click();
    await page.getByRole('main').getByRole('link', { name: 'For you' }).click();
    expect((await linksIn(page, 'For you'))[0]).toEqual(entries[i]);
  }
  await show(page, `interests?collection=${addTo}`, 'Interests');
  expect(await page.getByRole('main').innerText()).toMatch(/rust/i);
  expect(await page.getByRole('main').innerText()).not.toMatch(/sourdough/i);
  await akin.send('deleteCollection', { id: addTo });
  await akin.send('forgetPages', { filter: { status: 'unread' } });
});

test('a collection shows its pages, facts and more to add, and is renamed and deleted without its pages', async () => {
  await show(page, 'collections', 'Collections');
  const [{ id }] = await akin.send('collections');
  const { merkleRoot } = await akin.send('collectionDetails', { id });
  await enter('New collection', 'kitchen');
  expect(await page.getByRole('alert').innerText()).toContain('already a collection');
  await page.getByRole('link', { name: 'Kitchen', exact: true }).click();
  await expect.poll(() => rows().count()).toBe(3);
  await page.getByText('Details', { exact: true }).click();
  await page.getByText(merkleRoot).waitFor();
  const more = await linksIn(page, 'More for this collection');
  expect(more.map(({ url }) => new URL(url).host)).toEqual(['hearth.example']);
  await button(page, `Add ${more[0].title}`).click();
  await expect.poll(() => rows().count()).toBe(4);
  await button(page, 'Rename').click();
  await enter('Name', 'Baking');
  await page.getByRole('heading', { name: 'Baking' }).waitFor();
  await button(page, 'Delete').click();
  await confirm('Delete');
  expect([await akin.send('collections'), await count()]).toEqual([[], 6]);
});

test('a long list draws only the rows in view, down to its last', async () => {
  const entries = Array.from({ length: NOTES }, (_, i) => ({
    url: `http://notes${i % 2}.example/${i}`,
    title: `Note ${i}`,
    at: noteTime(i),
    read: true,
  }));
  await akin.send('startImport', { source: 'history', entries });
  await expect.poll(count, { timeout: 150_000 }).toBe(NOTES + 6);
  await show(page, 'pages', 'Pages');
  await page.keyboard.press('End');
  await page.getByRole('link', { name: 'Note 0', exact: true }).waitFor();
  await settled(page);
  expect(await rows().count()).toBeLessThan(40);
  expect(await rows().last().getAttribute('aria-posinset')).toBe(String(NOTES + 6));
});

test('pages are forgotten by a range of rows, by site and by dates', async () => {
  await page.getByLabel('Select Note 0', { exact: true }).click();
  await page.getByLabel('Select Note 3', { exact: true }).click({ modifiers: ['Shift'] });
  await page.getByText(`4 of ${NOTES + 6} selected`).waitFor();
  await button(page.getByRole('group', { name: 'Selected pages' }), 'Forget').click();
  await confirm('Forget');
  expect(await count({ until: noteTime(3) })).toBe(0);

  await button(page, 'Forget by site or time').click();
  expect(await button(dialog(), 'Forget').isDisabled()).toBe(true);
  await dialog().getByLabel('Site').fill('notes1.example');
  await confirm('Forget 98 pages');
  expect(await count({ site: 'notes1.example' })).toBe(0);

  await button(page, 'Forget by site or time').click();
  await page.getByLabel('Last read or added').selectOption('Between dates');
  await dialog().getByLabel('From').fill('2024-01-05');
  await dialog().getByLabel('To', { exact: true }).fill('2024-01-09');
  await confirm('Forget 3 pages');
  expect(await count()).toBe(6 + 95);
});

test('a time limit and erasing both ask first', async () => {
  await show(page, 'settings', 'Settings');
  await page.getByLabel('How long pages are kept').selectOption('30 days');
  await confirm('Cancel');
  expect(await settings()).toMatchObject({ keepDays: null });
  await page.getByLabel('How long pages are kept').selectOption('30 days');
  await confirm('Remove older pages');
  expect(await count()).toBe(6);
  await button(page, 'Erase everything').click();
  await confirm('Erase everything');
  await show(page, 'pages', 'Pages');
  await page.getByText('No pages yet').waitFor();
});

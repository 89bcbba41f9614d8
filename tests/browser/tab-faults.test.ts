import { afterAll, beforeAll, expect, test } from 'vitest';
import { SOURDOUGH } from '../../scripts/samples/kitchen';
import { ARTICLES, OFFERS } from '../../scripts/samples/sites';
import { articlePage } from '../../scripts/samples/templates';
import { launchAkin, linksIn } from '../support/browser';
import { sidebarOf } from '../support/sidebar';
import { storedPages, storedText } from '../support/stored';

const PATIENT = { timeout: 150_000, interval: 500 };

let akin;
beforeAll(async () => {
  akin = await launchAkin();
  await akin.turnOn();
});
afterAll(() => akin?.close());

const storedUrls = async (filter) => (await storedPages(akin, filter)).map(({ url }) => url).sort();

test('thirty tabs at once are all captured', async () => {
  const urls = [...ARTICLES, ...OFFERS].slice(0, 30).map(({ url }) => url);
  const tabs = await Promise.all(urls.map((url) => akin.open(url)));
  expect(tabs).toHaveLength(30);
  await expect.poll(storedUrls, PATIENT).toEqual(urls.toSorted());
  await Promise.all(tabs.map((tab) => tab.close()));
});

// Only what is on screen is laid out, so the test waits for Akin and not for the browser.
const paragraphs = (count, html) =>
  `<p style="content-visibility: auto; height: 900px">${html}</p>`.repeat(count);

test.each([
  ['500,000 nodes', 'nodes', paragraphs(2500, '<b>rye </b>'.repeat(100))],
  ['50 MB', 'bytes', paragraphs(2500, 'Rye bread keeps well. '.repeat(910))],
])('a page of %s is cut, and its tab lives on', async (_, name, filler) => {
  const url = `http://huge.example/${name}`;
  akin.sites.put(url, articlePage(SOURDOUGH[3], { body: filler }));
  const tab = await akin.open(url);
  const state = await akin.send('tabState', { tabId: await akin.tabId(tab) });
  expect(state).toMatchObject({ status: 'saved', page: { title: SOURDOUGH[3].title } });
  expect((await storedText(akin)).length).toBeLessThan(500_000);
  expect(await tab.title()).toBe(SOURDOUGH[3].title);
  await tab.close();
});

test('tabs that are open during an update go on working', async () => {
  const url = 'http://update.example/';
  akin.sites.put(url, articlePage(SOURDOUGH[0]));
  const tab = await akin.open(url);
  await akin.send('setSidebar', { tabId: await akin.tabId(tab), open: true });
  await linksIn(await sidebarOf(tab));
  const pageErrors = [];
  tab.on('pageerror', (error) => pageErrors.push(error.message));

  await akin.reloadExtension();
  await tab.evaluate(() => history.pushState(null, '', '/after'));
  await expect.poll(() => storedUrls({ site: 'update.example' })).toEqual([url, `${url}after`]);
  await expect.poll(() => tab.locator('[data-akin]').count()).toBe(1);
  await tab.mouse.click(1262, 685);
  expect(await linksIn(await sidebarOf(tab))).not.toEqual([]);
  expect([pageErrors, akin.errors]).toEqual([[], []]);
});

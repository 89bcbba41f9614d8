import { afterAll, beforeAll, expect, test } from 'vitest';
import { SOURDOUGH, TOMATOES } from '../../scripts/samples/kitchen';
import { HEADPHONES } from '../../scripts/samples/offers';
import { RUNNING } from '../../scripts/samples/pastimes';
import { ASTRONOMY, RUST } from '../../scripts/samples/science';
import { listingPage, rssFeed } from '../../scripts/samples/templates';
import { launchAkin, linksIn, type Akin } from '../support/browser';

const LIKED = [SOURDOUGH[0], RUST[0]];
const BOOKMARKED = [TOMATOES[0], RUNNING[0]];
const IN_FEED = [SOURDOUGH[3], RUST[1], ASTRONOMY[0]];
const LISTED = [SOURDOUGH[6], RUST[5], ASTRONOMY[1], TOMATOES[1]];
const LISTING_URL = 'http://weekly.example/';

const BOOKMARKS = `<!DOCTYPE NETSCAPE-Bookmark-file-1><DL>
  ${BOOKMARKED.map(({ url, title }) => `<DT><A HREF="${url}">${title}</A>`).join('\n')}</DL>`;

let akin: Akin;
let feedUrl: string;

const unreadUrls = async () =>
  (await akin.send('browse', { filter: { status: 'unread' }, offset: 0, limit: 50 })).rows.map(
    ({ page }) => page.url,
  );

const cardOf = (view, { title }) =>
  view.getByRole('listitem').filter({ has: view.getByRole('link', { name: title, exact: true }) });

async function forYouUrls(view) {
  return (await linksIn(view, 'For you')).map(({ url }) => url);
}

/** Raises an event in the worker, for the parts of the browser that a test cannot click. */
async function raise(dispatch) {
  await akin.send('settings');
  const opened = akin.context.waitForEvent('page');
  await akin.context.serviceWorkers().at(-1).evaluate(dispatch);
  return opened;
}

beforeAll(async () => {
  akin = await launchAkin();
  feedUrl = `http://127.0.0.1:${akin.sites.port}/feed.xml`;
  akin.sites.put(feedUrl, {
    body: rssFeed('Mixed', IN_FEED),
    headers: { 'content-type': 'application/rss+xml' },
  });
  akin.sites.put(LISTING_URL, listingPage('The Weekly', LISTED));
  await akin.turnOn();
});

afterAll(() => akin?.close());

test('bookmarks, a listing and a feed bring unread pages, and only the feed is requested', async () => {
  const sources = await akin.openOwn('library.html#/sources');
  const file = { name: 'bookmarks.html', mimeType: 'text/html', buffer: Buffer.from(BOOKMARKS) };
  await sources.locator('input[type=file]').first().setInputFiles(file);
  await akin.read(LISTING_URL);
  const urls = (articles) => expect.arrayContaining(articles.map(({ url }) => url));
  await expect.poll(unreadUrls, { timeout: 120_000 }).toEqual(urls([...BOOKMARKED, ...LISTED]));
  expect(akin.requests).toEqual([]);

  await akin.send('addFeed', { url: feedUrl });
  await expect.poll(unreadUrls, { timeout: 120_000 }).toEqual(urls(IN_FEED));
  expect(new Set(akin.requests)).toEqual(new Set([feedUrl]));
  await sources.close();
});

test('likes on two topics bring unread pages on both, each with its true reason', async () => {
  let popup;
  for (const { url } of LIKED) {
    popup = await akin.popup(await akin.open(url));
    await popup.getByRole('button', { name: 'Like this page' }).click();
    await popup.getByRole('button', { name: 'Like this page', pressed: true }).waitFor();
  }
  await popup.getByRole('tab', { name: 'For you' }).click();
  const reasons = [
    [SOURDOUGH[3], `Because you liked “${SOURDOUGH[0].title}”`],
    [SOURDOUGH[6], `Because you liked “${SOURDOUGH[0].title}”`],
    [RUST[1], `Because you liked “${RUST[0].title}”`],
    [RUST[5], `Because you liked “${RUST[0].title}”`],
    [TOMATOES[1], `Because you saved “${TOMATOES[0].title}”`],
  ];
  for (const [article, reason] of reasons) {
    await expect.poll(() => cardOf(popup, article).innerText()).toContain(reason);
  }
  const shown = await forYouUrls(popup);
  expect(shown.slice(0, 5).sort()).toEqual(reasons.map(([{ url }]) => url).sort());
  for (const { url } of LIKED) expect(shown).not.toContain(url);
  await Promise.all(
    akin.context
      .pages()
      .slice(1)
      .map((page) => page.close()),
  );
});

test('a dislike changes the list, and can be undone', async () => {
  const view = await akin.openOwn('library.html#/for-you');
  await cardOf(view, RUST[1]).waitFor();
  const before = await forYouUrls(view);
  await cardOf(view, RUST[1]).getByRole('button', { name: 'Not for me' }).click();
  const signals = () => akin.send('recentSignals', { limit: 20 });
  const dislike = async () => (await signals()).find(({ signal }) => signal.kind === 'dislike');
  await expect.poll(dislike).toBeDefined();

  const urls = async () => (await akin.send('forYou', { limit: 20 })).map(({ page }) => page.url);
  const after = await urls();
  expect(after).not.toContain(RUST[1].url);
  const breadLeads = [SOURDOUGH[3], SOURDOUGH[6]].map(({ url }) => after.indexOf(url));
  expect(after.indexOf(RUST[5].url)).toBeGreaterThan(Math.max(...breadLeads));

  await akin.send('undoSignal', { id: (await dislike()).page.id, kind: 'dislike' });
  expect((await urls()).slice(0, 5).sort()).toEqual(before.slice(0, 5).sort());
  await view.close();
});

test('an interest can be muted on the Interests page', async () => {
  const view = await akin.openOwn('library.html#/interests');
  await view.getByRole('group', { name: /Rust/ }).getByRole('button', { name: 'Mute' }).click();
  const titles = async () =>
    (await akin.send('forYou', { limit: 20 })).map(({ page }) => page.title).join();
  await expect.poll(titles).not.toContain('Rust');
  expect(await titles()).toContain(SOURDOUGH[3].title);
  await view.close();
});

test('the same product is found in a second shop, with its price', async () => {
  await akin.read(...HEADPHONES.slice(1).map(({ url }) => url));
  const tab = await akin.open(HEADPHONES[0].url);
  const popup = await akin.popup(tab);
  await linksIn(popup);
  const urlsIn = async (name) => (await linksIn(popup, name)).map(({ url }) => url);
  expect(await urlsIn('Same product elsewhere')).toEqual([HEADPHONES[1].url]);
  expect(await cardOf(popup, HEADPHONES[1]).innerText()).toContain(String(HEADPHONES[1].price));
  const others = [...(await urlsIn('More like this')), ...(await urlsIn('Similar, cheaper'))];
  expect(others.sort()).toEqual([HEADPHONES[2].url, HEADPHONES[3].url].sort());
  await Promise.all([popup.close(), tab.close()]);
});

test('the address bar opens a search, which finds and marks a model number', async () => {
  const view = await raise(() =>
    chrome.omnibox.onInputEntered.dispatch('aq700x', 'newForegroundTab'),
  );
  await view.locator('mark').first().waitFor();
  const hits = await linksIn(view, 'Search results');
  expect(hits.map(({ url }) => url).sort()).toEqual([HEADPHONES[0].url, HEADPHONES[1].url].sort());
  expect(await view.locator('mark').first().innerText()).toBe('AQ-700X');
  await view.close();
});

test('the context menu finds pages like the selected text', async () => {
  const view = await raise(() =>
    chrome.contextMenus.onClicked.dispatch({
      menuItemId: 'more-like-selection',
      selectionText: 'Which eyepiece shows the planets best in a small telescope?',
    }),
  );
  await view.getByRole('link', { name: ASTRONOMY[0].title }).waitFor();
  const matches = (await linksIn(view)).map(({ url }) => url);
  expect(matches).toContain(ASTRONOMY[0].url);
  expect(ASTRONOMY.map(({ url }) => url)).toEqual(expect.arrayContaining(matches));
  expect(akin.errors).toEqual([]);
});

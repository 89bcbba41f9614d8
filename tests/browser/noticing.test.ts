import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { SOURDOUGH } from '@@/scripts/samples/kitchen';
import { HEADPHONES } from '@@/scripts/samples/offers';
import { BOOKBINDING } from '@@/scripts/samples/pastimes';
import { ASTRONOMY, RUST } from '@@/scripts/samples/science';
import { articlePage, FRONT_PAGE_URL, productPage } from '@@/scripts/samples/templates';
import { launchAkin, linksIn, type Akin } from '../support/browser';
import { storedPages, storedText } from '../support/stored';
import { axeFaults, button, fromMenu, show } from '../support/views';

const NO_BADGE = { text: '', title: 'Akin' };
const idOf = ({ url }) => url.replace('http://', '');

let akin: Akin;

async function badgeOf(tab) {
  const ask = async (tabId) => ({
    text: await chrome.action.getBadgeText({ tabId }),
    title: await chrome.action.getTitle({ tabId }),
  });
  return (await akin.ownPage()).evaluate(ask, await akin.tabId(tab));
}

const stored = async (kind, of) => (await akin.send('pictures', { kind, of: [of] }))[0];

/** Opens a page and waits, as a reader would, until Akin has done all that it does for a visit. */
async function visit(article) {
  const tab = await akin.open(article.url);
  await expect.poll(() => stored('picture', idOf(article))).toBeTruthy();
  return tab;
}

beforeAll(async () => {
  akin = await launchAkin();
  await akin.turnOn();
  await akin.closeWelcomeTab();
  await akin.read(FRONT_PAGE_URL, SOURDOUGH[0].url, HEADPHONES[1].url);
});
afterEach(() => expect(akin.errors).toEqual([]));
afterAll(() => akin.close());

describe('the badge', () => {
  test('stays empty for a page like no other', async () => {
    const tab = await visit(BOOKBINDING);
    expect(await badgeOf(tab)).toEqual(NO_BADGE);
    await tab.close();
  });

  test('names a read match, until it is switched off or that page is forgotten', async () => {
    const tab = await visit(SOURDOUGH[1]);
    const badge = { text: '1', title: `Akin\nRelated in your library: “${SOURDOUGH[0].title}”` };
    expect(await badgeOf(tab)).toEqual(badge);
    await akin.send('changeSettings', { showBadge: false });
    await expect.poll(() => badgeOf(tab)).toEqual(NO_BADGE);
    await akin.send('changeSettings', { showBadge: true });
    await expect.poll(() => badgeOf(tab)).toEqual(badge);
    await akin.send('forgetPages', { ids: [idOf(SOURDOUGH[0])] });
    await expect.poll(() => badgeOf(tab)).toEqual(NO_BADGE);
    await tab.close();
  });

  test('marks the same product for less, then a fall in price, which Products lists', async () => {
    const [offer, other] = HEADPHONES;
    akin.sites.put(offer.url, productPage({ ...offer, price: other.price + 50 }));
    const tab = await akin.open(offer.url);
    await expect.poll(async () => (await badgeOf(tab)).title).toContain('$50 less at megamart');
    akin.sites.put(offer.url, productPage({ ...offer, price: other.price - 10 }));
    await tab.reload();
    await expect.poll(async () => (await badgeOf(tab)).text).toMatch(/^↓\d+%$/);
    expect((await badgeOf(tab)).title).toContain('Down $60 since last visit');
    await tab.close();

    await akin.read(HEADPHONES[2].url);
    const page = await akin.openOwn('library.html');
    await show(page, 'products', 'Products');
    const fallen = page.getByRole('region', { name: 'Fallen in price' });
    expect(await fallen.innerText()).toMatch(/Cheapest[^]*Down \$60[^]*lowest price[^]*megamart/);
    expect((await linksIn(page, 'Recently looked at'))[0].url).toBe(HEADPHONES[2].url);
    await page.close();
  });

  test('learns of a lower price in another tab when its own is shown again', async () => {
    const [offer, other] = HEADPHONES;
    const tab = await akin.open(offer.url);
    const { readAt } = await akin.send('page', { id: idOf(offer) });
    await expect
      .poll(async () => (await akin.send('page', { id: idOf(offer) })).readAt)
      .toBeGreaterThan(readAt);
    const third = { ...other, url: 'http://bargains.example/headphones', price: other.price - 30 };
    akin.sites.put(third.url, productPage(third));
    await akin.read(third.url);
    // No tab is ever hidden here. After a change of settings, it reports itself as shown too.
    await akin.send('changeSettings', { showLauncher: true });
    await expect.poll(async () => (await badgeOf(tab)).title).toContain('$20 less at bargains');
    await tab.close();
  });
});

describe('pictures', () => {
  const elsewhere = { ...RUST[0], url: 'http://plain.example/ownership' };
  const PICTURE_URL = 'http://images.example/a.png';

  test('one on another server is fetched only once that is switched on', async () => {
    const blank = await akin.open(FRONT_PAGE_URL);
    const body = await blank.screenshot();
    await blank.close();
    akin.sites.put(PICTURE_URL, { body, headers: { 'content-type': 'image/png' } });
    const html = articlePage(elsewhere).replace(
      '</h1>',
      `</h1><img src="${PICTURE_URL}" width=400>`,
    );
    akin.sites.put(elsewhere.url, html.replace('"data:,"', `"${PICTURE_URL}"`));
    const tab = await akin.open(elsewhere.url);
    await expect.poll(() => stored('icon', 'plain.example')).toMatch(/^data:image\/webp/);
    // A later page's picture shows that this one's turn is over.
    await (await visit(ASTRONOMY[0])).close();
    expect([await stored('picture', idOf(elsewhere)), akin.requests]).toEqual([null, []]);
    await tab.close();

    const { requests } = await akin.send('settings');
    await akin.send('changeSettings', { requests: { ...requests, pictures: true } });
    await (await visit(elsewhere)).close();
    expect(akin.requests.splice(0)).toEqual([PICTURE_URL]);
  });

  test('one that fails is asked for once, and one on a blocked site never', async () => {
    await akin.send('blockSite', { site: 'barred.example', purge: false });
    const sources = ['http://images.example/missing.png', 'http://barred.example/a.png'];
    for (const [i, source] of [...sources.entries(), [0, sources[0]]]) {
      const article = { ...RUST[2 + i], url: `http://bare.example/${i}` };
      akin.sites.put(
        article.url,
        articlePage(article).replace(
          '</head>',
          `<meta property="og:image" content="${source}"></head>`,
        ),
      );
      const tab = await akin.open(article.url);
      await akin.send('tabState', { tabId: await akin.tabId(tab) });
      await expect.poll(() => storedText(akin, 'pictures')).toContain(idOf(article));
      await tab.waitForTimeout(1000);
      await tab.close();
    }
    expect(akin.requests.splice(0)).toEqual([sources[0]]);
    expect(await stored('picture', 'bare.example/0')).toBeNull();
    await akin.send('forgetPages', { filter: { site: 'bare.example' } });
    expect(await storedText(akin, 'pictures')).not.toContain('bare.example');
  });

  test('are shown without a request, and forgotten with their page', async () => {
    const page = await akin.openOwn('library.html#/search?q=ownership');
    const card = page.getByRole('listitem').filter({ hasText: 'plain.example' });
    await expect.poll(() => card.locator('img').count()).toBe(2);
    expect(await card.innerText()).toContain('Mar 14, 2025');
    expect(akin.requests).toEqual([]);
    await akin.send('forgetPages', { ids: [idOf(elsewhere)] });
    expect(await storedText(akin, 'pictures')).not.toContain('plain.example');
    await page.close();
  });
});

test('Pages opens on what was read, under its day, and a search leads to the marked text', async () => {
  const page = await akin.openOwn('library.html');
  await show(page, 'pages', 'Pages');
  const { read, unread } = await akin.send('stats');
  expect(unread).toBeGreaterThan(0);
  await page.getByText(`${read} pages`, { exact: true }).waitFor();
  // A run may pass midnight.
  const midnight = new Date().setHours(0, 0, 0, 0);
  const days = (await storedPages(akin, { own: true })).map(({ readAt, addedAt }) =>
    (readAt ?? addedAt) >= midnight ? 'Today' : 'Yesterday',
  );
  expect(await page.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual([...new Set(days)]);
  await button(page, 'With unopened suggestions').click();
  await page.getByText(`${read + unread} pages`, { exact: true }).waitFor();

  akin.sites.put(SOURDOUGH[1].url, { status: 410 });
  await show(page, 'search?q=wobbles', 'Search');
  await button(page, 'Read the saved text').first().click();
  const article = page.getByRole('article');
  await expect.poll(() => article.locator('mark').allInnerTexts()).toEqual(['wobbles']);
  expect(await article.innerText()).toContain(SOURDOUGH[1].text.split('\n').at(-1).trim());
  expect((await linksIn(page)).length).toBeGreaterThan(0);
  await page.close();
});

test('the first screen shows pages, and finds one by its meaning, while an import runs', async () => {
  const page = await akin.openOwn('library.html#/start');
  const filler = Array.from({ length: 2000 }, (_, i) => ({
    url: `http://old.example/${i}`,
    title: `Old note ${i}`,
    at: 1e12,
    read: true,
  }));
  const newest = {
    url: 'http://old.example/bees',
    title: 'Why honeybees swarm in spring',
    at: Date.now(),
    read: true,
  };
  const { id } = await akin.send('startImport', {
    source: 'history',
    entries: [...filler, newest],
  });
  await page.getByRole('region', { name: 'Ready to search' }).getByText(newest.title).waitFor();
  await page.getByRole('searchbox').fill('bees leaving their hive ');
  await expect.poll(async () => (await linksIn(page, 'Search results'))[0]?.url).toBe(newest.url);
  expect(await button(page, 'Cancel import').isVisible()).toBe(true);
  await akin.send('cancelImport', { id });
  await page.close();
});

test('the popup opens the side panel', async () => {
  const tab = await akin.open(BOOKBINDING.url);
  await fromMenu(await akin.popup(tab), 'Open in the side panel');
  const panels = () => chrome.runtime.getContexts({ contextTypes: ['SIDE_PANEL'] });
  await expect.poll(async () => (await akin.ownPage()).evaluate(panels)).toHaveLength(1);
  await tab.close();
});

test('the side panel follows the active tab, and reads none that the rules keep out', async () => {
  await akin.send('blockSite', { site: new URL(ASTRONOMY[1].url).host, purge: false });
  const panel = await akin.openOwn('sidepanel.html');
  const tab = await akin.open(RUST[1].url);
  await panel.getByText(RUST[1].title).waitFor();
  await panel.getByText('Saved', { exact: true }).waitFor();
  await tab.goto(ASTRONOMY[1].url);
  await panel.getByText('Akin leaves this page alone').waitFor();
  expect(await panel.getByRole('main').innerText()).not.toContain(RUST[1].title);
  const ask = (tabId) => chrome.runtime.sendMessage({ type: 'moreLikeThis', request: { tabId } });
  expect((await panel.evaluate(ask, await akin.tabId(tab))).error.code).toBe('UNREADABLE');
  await akin.open(SOURDOUGH[2].url);
  await expect
    .poll(async () => (await linksIn(panel)).map(({ url }) => url))
    .toContain(SOURDOUGH[1].url);
  expect(await axeFaults(panel)).toEqual([]);

  akin.sites.put(HEADPHONES[0].url, productPage({ ...HEADPHONES[0], price: 123 }));
  await akin.open(HEADPHONES[0].url);
  await panel.getByText('$123').first().waitFor();
  await panel.getByText('Saved', { exact: true }).waitFor();
});

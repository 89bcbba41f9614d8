import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { SOURDOUGH } from '@@/scripts/samples/kitchen';
import { HEADPHONES } from '@@/scripts/samples/offers';
import { articlePage, productPage } from '@@/scripts/samples/templates';
import { launchAkin, linksIn, type Akin } from '../support/browser';
import { aPage } from '../support/builders';
import { answering, axeFaults, button, fromMenu, settled } from '../support/views';

const NO_MATCHES = { sameProduct: [], similar: [], cheaper: [], loose: [], recent: [] };
const IDLE = { waiting: 0, stalled: null, failed: [], unindexed: 0, toEmbedAgain: 0, pages: 2000 };

const MORE_SOURDOUGH = [
  [
    'Reviving a sourdough starter',
    'A neglected starter needs flour and water twice a day until its wild yeast makes it rise again.',
  ],
  [
    'A sourdough starter on holiday',
    'Feed the starter flour and water, then keep the jar cold so that its wild yeast slows down.',
  ],
  [
    'When is a sourdough starter ready?',
    'A starter that doubles within hours of feeding has enough wild yeast to raise a loaf.',
  ],
].map(([title, line]) => ({ title, text: `${line} `.repeat(4) }));

let akin: Akin;
let opened: Page[] = [];

async function popupOn(url: string) {
  const tab = await akin.open(url);
  const popup = await akin.popup(tab);
  opened.push(tab, popup);
  await settled(popup);
  return popup;
}

const matchesIn = (popup: Page) => popup.getByRole('region', { name: 'More like this' });
const urlsIn = async (popup: Page, name?: string) =>
  (await linksIn(popup, name)).map(({ url }) => url);
const storedOn = (site: string) => akin.send('matchingIds', { filter: { site } });

beforeAll(async () => void (akin = await launchAkin()));
afterEach(async () => {
  await Promise.all(opened.map((page) => page.close()));
  opened = [];
  expect(akin.errors).toEqual([]);
});
afterAll(() => akin.close());

test('it says that Akin is off, then that the library is empty', async () => {
  const popup = await popupOn(SOURDOUGH[0]!.url);
  expect(await matchesIn(popup).innerText()).toContain('Akin is off');
  expect(await axeFaults(popup)).toEqual([]);
  await akin.turnOn();
  await popup.getByText('Nothing to compare with yet').waitFor();
  expect(await matchesIn(popup).getAttribute('aria-busy')).toBe('false');
  await akin.read(...[...SOURDOUGH.slice(1, 6), ...HEADPHONES].map(({ url }) => url));
});

test('stored matches show, marked busy, while the tab has not answered', async () => {
  const popup = await popupOn(SOURDOUGH[0]!.url);
  const titles = await matchesIn(popup).getByRole('link').allInnerTexts();
  expect(titles.length).toBeGreaterThan(1);
  await answering(popup, { tabState: null });
  await expect.poll(() => matchesIn(popup).getByRole('link').allInnerTexts()).toEqual(titles);
  expect(await matchesIn(popup).getAttribute('aria-busy')).toBe('true');
});

test('four matches are in view, with no filters above so short a list', async () => {
  const popup = await popupOn(SOURDOUGH[0]!.url);
  const { y, height } = await matchesIn(popup).getByRole('listitem').nth(3).boundingBox();
  expect(y + height).toBeLessThanOrEqual(600);
  expect((await urlsIn(popup)).length).toBeLessThan(6);
  expect(await popup.getByRole('group', { name: 'Filters' }).count()).toBe(0);
});

test('chips filter a longer list, and an empty result can be cleared', async () => {
  const more = MORE_SOURDOUGH.map((article, i) => ({
    ...article,
    url: `http://loaf.example/${i}`,
  }));
  for (const article of more) akin.sites.put(article.url, articlePage(article));
  await akin.read(...more.map(({ url }) => url));
  onTestFinished(() =>
    akin.send('forgetPages', { filter: { site: 'loaf.example' } }).then(() => undefined),
  );
  const popup = await popupOn(SOURDOUGH[0]!.url);
  const all = await urlsIn(popup);
  await popup.getByLabel('Site', { exact: true }).selectOption('loaf.example');
  expect(new Set((await urlsIn(popup)).map((url) => new URL(url).host))).toEqual(
    new Set(['loaf.example']),
  );
  await button(popup, 'Unread').click();
  expect(await urlsIn(popup)).toEqual([]);
  await button(popup, 'Clear filters').click();
  expect(await urlsIn(popup)).toEqual(all);
});

test('“Not for me” moves no other card, and can be undone after the list is refreshed', async () => {
  const popup = await popupOn(SOURDOUGH[0]!.url);
  const [first] = await urlsIn(popup);
  const id = first!.replace('http://', '');
  const next = matchesIn(popup).getByRole('listitem').nth(1);
  const place = await next.boundingBox();
  await button(popup, 'Not for me').first().click();
  expect(await urlsIn(popup)).not.toContain(first);
  expect(await next.boundingBox()).toEqual(place);
  await expect.poll(() => akin.send('verdictOf', { id })).toBe('dislike');

  const gone = (await urlsIn(popup)).at(-1)!;
  await akin.send('forgetPages', { ids: [gone.replace('http://', '')] });
  // Shown once the popup has heard of a later change, so the forgetting has reached it too.
  const subject = ['crumb.example/sourdough-starter'];
  await akin.send('setVerdict', { ids: subject, verdict: 'like' });
  await popup.getByRole('button', { name: 'Like this page', pressed: true }).waitFor();
  expect(await urlsIn(popup)).toContain(gone);
  await button(popup, 'Like this page').click();
  await expect.poll(() => urlsIn(popup)).not.toContain(gone);

  await button(popup, 'Undo').click();
  expect((await urlsIn(popup))[0]).toBe(first);
  await expect.poll(() => akin.send('verdictOf', { id })).toBeNull();
});

test('opening a match is a signal', async () => {
  const popup = await popupOn(SOURDOUGH[0]!.url);
  const [first] = await urlsIn(popup);
  const opening = akin.context.waitForEvent('page');
  await matchesIn(popup).getByRole('link').first().click();
  opened.push(await opening);
  const signals = async () =>
    (await akin.send('recentSignals', { limit: 50 })).map(
      ({ signal, page }) => `${signal.kind} ${page.url}`,
    );
  await expect.poll(signals).toContain(`open ${first}`);
});

test('a product shows its change of price, and other shops before the matches', async () => {
  const offer = HEADPHONES[0]!;
  akin.sites.put(offer.url, productPage({ ...offer, price: offer.price - 30 }));
  const popup = await popupOn(offer.url);
  await popup.getByText('Down $30 since last visit').waitFor();
  expect(await urlsIn(popup, 'Same product elsewhere')).toEqual([HEADPHONES[1]!.url]);
  const headings = await popup.getByRole('heading', { level: 2 }).allInnerTexts();
  expect(headings.slice(0, 2)).toEqual(['Same product elsewhere', 'More like this']);
});

test('a page can be liked, collected, forgotten and saved again', async () => {
  const id = 'crumb.example/sourdough-starter';
  const popup = await popupOn(SOURDOUGH[0]!.url);
  await button(popup, 'Like this page').click();
  await expect.poll(() => akin.send('verdictOf', { id })).toBe('like');
  await button(popup, 'Collect this page').click();
  await popup.getByLabel('New collection').fill('Kitchen');
  await popup.keyboard.press('Enter');
  await expect.poll(() => akin.send('collections')).toMatchObject([{ name: 'Kitchen', count: 1 }]);
  await button(popup, 'Done').click();

  await fromMenu(popup, 'Forget this page');
  await popup.getByText('Forgotten.').waitFor();
  expect(await storedOn('crumb.example')).not.toContain(id);
  await button(popup, 'Save anyway').click();
  await popup.getByText('Saved', { exact: true }).waitFor();
  expect(await storedOn('crumb.example')).toContain(id);
});

test('blocking takes one click, and purges only when the offer is taken', async () => {
  const popup = await popupOn(HEADPHONES[1]!.url);
  await fromMenu(popup, 'Block this site');
  const purge = button(popup, 'Forget its 2 pages');
  await purge.waitFor();
  expect(await storedOn('megamart.example')).toHaveLength(2);
  await purge.click();
  await expect.poll(() => storedOn('megamart.example')).toEqual([]);
  await button(popup, 'Unblock').click();
  await expect.poll(async () => (await akin.send('settings')).blockedSites).toEqual([]);
});

test('a page’s words stay text, and only a web address is a link', async () => {
  const popup = await popupOn(SOURDOUGH[0]!.url);
  const page = aPage('a', { url: 'ftp://site.example/a', title: '<b>Bold</b>' });
  const similar = [{ page, reason: { type: 'shared-terms', terms: ['<i>', '$1'] } }];
  await answering(popup, { moreLikeThis: { reply: { ...NO_MATCHES, similar } } });
  expect(await urlsIn(popup)).toEqual([]);
  expect(await matchesIn(popup).innerText()).toMatch(/<b>Bold<\/b>[^]*Also about <i>, \$1/);
});

test.each([
  [
    'The model is damaged.',
    { moreLikeThis: { error: { code: 'X', message: 'The model is damaged.' } } },
  ],
  ['Akin can’t read this page', { tabState: { reply: { status: 'unreadable' } } }],
  [
    'The disk is full.',
    { workStatus: { reply: { ...IDLE, stalled: { code: 'X', message: 'The disk is full.' } } } },
  ],
  ['Reading pages again', { workStatus: { reply: { ...IDLE, toEmbedAgain: 300 } } }],
  ['Rebuilding the index: 1,500 pages', { workStatus: { reply: { ...IDLE, unindexed: 1500 } } }],
])('it shows “%s”', async (words, answers) => {
  const popup = await popupOn(SOURDOUGH[0]!.url);
  await answering(popup, answers);
  await popup.getByText(words).waitFor();
  expect(await matchesIn(popup).getAttribute('aria-busy')).toBe('false');
  expect(await axeFaults(popup)).toEqual([]);
});

import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { SOURDOUGH } from '@@/scripts/samples/kitchen';
import { HEADPHONES } from '@@/scripts/samples/offers';
import { RUST } from '@@/scripts/samples/science';
import { articlePage, FEED_URL, productPage } from '@@/scripts/samples/templates';
import { launchAkin, type Akin } from '../support/browser';
import { sidebarOf } from '../support/sidebar';
import { axeFaults, button, overflowAt, settled, show } from '../support/views';

/** What 200% zoom leaves of a 1280 by 800 window, and of the largest popup. */
const ZOOMED = { width: 640, height: 400 };
const ZOOMED_POPUP = { width: 400, height: 300 };
const LONG_URL = `http://${'long-name-'.repeat(5)}site.example/a`;
const SCREENS = [
  ['for-you', 'For you'],
  ['search?q=sourdough', 'Search'],
  ['like?id=crumb.example/sourdough-starter', 'Similar pages'],
  ['pages', 'Pages'],
  ['products', 'Products'],
  ['read?id=crumb.example/sourdough-starter&q=starter', SOURDOUGH[0].title],
  ['start', 'Akin is on'],
  ['collections', 'Collections'],
  ['interests', 'Interests'],
  ['sources', 'Sources'],
  ['data', 'Your data'],
  ['export', 'Your data'],
  ['backup', 'Your data'],
  ['settings', 'Settings'],
] as const;

let akin: Akin;
let library: Page;

async function expectAccessible(view: Page, zoomed = ZOOMED) {
  await settled(view);
  expect.soft(await axeFaults(view)).toEqual([]);
  expect.soft(await overflowAt(view, zoomed)).toEqual([]);
}

const focused = (view: Page) =>
  view.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent);

async function tabTo(view: Page, name: string) {
  for (let presses = 0; presses < 60 && (await focused(view)) !== name; presses++) {
    await view.keyboard.press('Tab');
  }
  expect(await focused(view)).toBe(name);
}

beforeAll(async () => {
  akin = await launchAkin();
  library = await akin.openOwn('library.html');
});
afterAll(() => akin.close());

test('the welcome screen passes, and turns Akin on by keyboard', async () => {
  await expectAccessible(library);
  await tabTo(library, 'Turn on Akin');
  await library.keyboard.press('Enter');
  await library.getByRole('heading', { name: 'Akin is on' }).waitFor();
  await expectAccessible(library);
});

describe('with a library', () => {
  beforeAll(async () => {
    akin.sites.put(LONG_URL, articlePage({ ...SOURDOUGH[3]!, title: 'Sourdough'.repeat(30) }));
    const pages = [...SOURDOUGH.slice(0, 2), ...RUST.slice(0, 2), ...HEADPHONES.slice(0, 3)];
    await akin.read(...pages.map(({ url }) => url), LONG_URL);
    const ids = await akin.send('matchingIds', { filter: { kind: 'article' } });
    const { id } = await akin.send('createCollection', { name: 'Kitchen'.repeat(8) });
    await akin.send('editPages', { ids, addTo: id, addTag: 'weekend' });
    await akin.send('setVerdict', { ids, verdict: 'like' });
    await akin.send('addFeed', { url: FEED_URL });
    const hasSuggestions = async () => (await akin.send('forYou', { limit: 3 })).length === 3;
    await vi.waitUntil(hasSuggestions, { timeout: 90_000, interval: 200 });
  });

  test('the menu leads to no screen that is left out here', async () => {
    const links = library.getByRole('navigation', { name: 'Library' }).getByRole('link');
    expect(SCREENS.map(([, heading]) => heading)).toEqual(
      expect.arrayContaining(await links.allInnerTexts()),
    );
  });

  test.each(SCREENS)('%s passes', async (route, heading) => {
    await show(library, route, heading);
    await expectAccessible(library);
  });

  test('a dialog passes, closes on Escape and hands the focus back', async () => {
    await show(library, 'pages', 'Pages');
    await tabTo(library, 'Forget by site or time');
    await library.keyboard.press('Enter');
    await library.getByLabel('Last read or added').selectOption('Between dates');
    await expectAccessible(library);
    await library.keyboard.press('Escape');
    await library.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await focused(library)).toBe('Forget by site or time');
  });

  test('rows are selected and acted on by keyboard', async () => {
    await show(library, 'pages', 'Pages');
    await tabTo(library, 'Select all');
    for (const key of ['Tab', 'Space', 'ArrowDown', 'Space', 'Enter'])
      await library.keyboard.press(key);
    await library.getByText(/^2 of \d+ selected/).waitFor();
    expect(await focused(library)).toBe('Like');
    await expectAccessible(library);
  });

  test('the grid passes, and arrows move through it', async () => {
    await show(library, 'pages', 'Pages');
    await button(library, 'Show as a grid').focus();
    await library.keyboard.press('Enter');
    await expectAccessible(library);
    const links = library.getByRole('region', { name: 'Pages' }).getByRole('link');
    const titles = await links.allTextContents();
    await tabTo(library, titles[0]);
    await library.keyboard.press('ArrowRight');
    expect(await focused(library)).toBe(titles[1]);
    await library.keyboard.press('ArrowDown');
    expect(await focused(library)).toBe(titles[5]);
    await button(library, 'Show as a list').click();
  });

  test('a collection is opened by keyboard, and passes', async () => {
    await show(library, 'collections', 'Collections');
    await tabTo(library, 'Kitchen'.repeat(8));
    await library.keyboard.press('Enter');
    await library.getByRole('region', { name: 'More for this collection' }).waitFor();
    await expectAccessible(library);
  });

  test('the reader steps through its marks, and Products leads on, by keyboard', async () => {
    await show(library, 'read?id=crumb.example/sourdough-starter&q=starter', SOURDOUGH[0].title);
    await tabTo(library, await button(library, /^Next of/).innerText());
    await library.keyboard.press('Enter');
    expect(await library.locator('mark.current').innerText()).toMatch(/starter/i);
    await show(library, 'products', 'Products');
    await tabTo(library, 'Find similar pages');
    await library.keyboard.press('Enter');
    await library.getByRole('heading', { name: 'Similar pages' }).waitFor();
  });

  test('each view of the popup passes', async () => {
    const offer = HEADPHONES[0]!;
    akin.sites.put(offer.url, productPage({ ...offer, price: offer.price - 20 }));
    const popup = await akin.popup(await akin.open(offer.url));
    await popup.getByRole('img', { name: 'Price at each visit' }).waitFor();
    await expectAccessible(popup, ZOOMED_POPUP);
    await button(popup, 'Not for me').first().click();
    await button(popup, 'More actions').click();
    await expectAccessible(popup, ZOOMED_POPUP);
    await button(popup, 'Block this site').click();
    await button(popup, 'Unblock').waitFor();
    await expectAccessible(popup, ZOOMED_POPUP);
    await popup.getByRole('tab', { name: 'For you' }).click();
    await expectAccessible(popup, ZOOMED_POPUP);
    await popup.getByRole('tab', { name: 'Search' }).click();
    await popup.keyboard.type('sourdough');
    await popup.locator('mark').first().waitFor();
    await expectAccessible(popup, ZOOMED_POPUP);
  });

  test('the popup works by keyboard alone', async () => {
    const popup = await akin.popup(await akin.open(SOURDOUGH[0]!.url));
    await settled(popup);
    const links = popup.getByRole('region', { name: 'More like this' }).getByRole('link');
    const [first, second] = await links.allTextContents();
    await tabTo(popup, first!);
    await popup.keyboard.press('ArrowDown');
    expect(await focused(popup)).toBe(second);
    await tabTo(popup, 'Not for me');
    await popup.keyboard.press('Enter');
    expect(await focused(popup)).toBe('Undo');
    await popup.keyboard.press('Enter');
    expect(await focused(popup)).toBe('Not for me');

    await tabTo(popup, 'More actions');
    for (const key of ['Enter', 'ArrowUp']) await popup.keyboard.press(key);
    expect(await focused(popup)).toBe('Settings');
    await popup.keyboard.press('Escape');
    expect(await focused(popup)).toBe('More actions');
    expect(await button(popup, 'Settings').isVisible()).toBe(false);

    await tabTo(popup, 'This page');
    await popup.keyboard.press('ArrowLeft');
    await popup.keyboard.press('Enter');
    expect(await focused(popup)).toBe('Search your library');
  });

  test('the sidebar passes', async () => {
    const tab = await akin.open(RUST[0]!.url);
    await akin.send('setSidebar', { tabId: await akin.tabId(tab), open: true });
    const sidebar = await sidebarOf(tab);
    await sidebar.locator('[aria-busy="false"] a').first().waitFor();
    expect(await axeFaults(tab, sidebar)).toEqual([]);
  });

  test('no view logged an error', () => expect(akin.errors).toEqual([]));
});

import { afterAll, beforeAll, expect, test } from 'vitest';
import { addressOf } from '@/capture/address';
import { SOURDOUGH, TOMATOES } from '../../scripts/samples/kitchen';
import { ASTRONOMY, RUST } from '../../scripts/samples/science';
import { listingPage } from '../../scripts/samples/templates';
import { launchStockAkin, type StockAkin } from '../support/stock-akin';
import type { StockTab } from '../support/stock-tab';

let akin: StockAkin;

const stateOf = async (tab: StockTab) =>
  akin.chromium.send('tabState', { tabId: await akin.chromium.tabId(tab) });
const cardCount = async () =>
  (await akin.chromium.send('matchingIds', { filter: { origin: 'link' } })).length;

async function storedPage(tab: StockTab) {
  const state = await stateOf(tab);
  if (state.status !== 'saved') throw new Error(`The page is ${state.status}.`);
  return state.page;
}

beforeAll(async () => void (akin = await launchStockAkin()));
afterAll(() => akin.close());

test('cards go with their only source, be it forgotten as a page, a site or a time', async () => {
  const { chromium, sites } = akin;
  const pages = [];
  for (const [i, topic] of [RUST, ASTRONOMY, TOMATOES].entries()) {
    sites.put(`http://list-${i}.example/`, listingPage(`List number ${i}`, topic.slice(0, 3)));
    const tab = await chromium.open(`http://list-${i}.example/`);
    pages.push(await storedPage(tab));
    await tab.close();
  }
  await expect.poll(cardCount).toBe(9);
  const listing = await chromium.openOwn('library.html#/pages');
  const suggestions = `[...document.querySelectorAll('button')].find((b) => b.innerText.includes('suggestions'))`;
  await listing.waitFor(`!!${suggestions}`);
  await listing.evaluate(`${suggestions}.click()`);
  await listing.waitFor('document.body.innerText.includes("seen on list-2.example")');
  await listing.close();
  const { id } = pages[0];
  const [{ site }, { readAt }] = pages.slice(1);
  const time = { status: 'read' as const, since: readAt, until: readAt + 1 };
  const left = [];
  for (const selection of [{ ids: [id] }, { filter: { site } }, { filter: time }]) {
    expect(await chromium.send('forgetPages', selection)).toEqual({ forgotten: 1 });
    left.push(await cardCount());
  }
  expect(left).toEqual([6, 3, 0]);
});

test('retention does not mark an open tab as forgotten', async () => {
  const { chromium } = akin;
  const { url, title } = SOURDOUGH[1];
  const entries = [{ url, title, read: true, at: Date.UTC(2001, 0) }];
  await chromium.send('startImport', { source: 'history', entries });
  const { id } = addressOf(url)!;
  await expect.poll(() => chromium.send('page', { id })).toBeTruthy();
  // Paused, so that opening the page does not count as a new reading.
  await chromium.send('changeSettings', { paused: true });
  const tab = await chromium.open(url);
  await chromium.send('changeSettings', { keepDays: 30 });
  expect(await chromium.send('page', { id })).toBeNull();
  await chromium.send('changeSettings', { keepDays: null, paused: false });
  expect(await stateOf(tab)).toMatchObject({ status: 'saved' });
  await tab.close();
});

test('a restored tab does not bring a forgotten page back, and a new visit does', async () => {
  const { chromium } = akin;
  const { url } = SOURDOUGH[0];
  const { id } = await storedPage(await chromium.open(url));
  await chromium.send('forgetPages', { ids: [id] });

  await chromium.restart({ restoreSession: true });
  const restored = await chromium.find(url);
  await restored.bringToFront();
  await restored.waitFor('document.readyState === "complete" && !!document.querySelector("h1")');
  expect(await stateOf(restored)).toMatchObject({ status: 'skipped', reason: 'forgotten' });
  expect(await chromium.send('page', { id })).toBeNull();

  expect(await storedPage(await chromium.open(url))).toMatchObject({ id });
});

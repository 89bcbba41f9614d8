import { afterAll, beforeAll, expect, test } from 'vitest';
import { SOURDOUGH } from '../../scripts/samples/kitchen';
import { RUST } from '../../scripts/samples/science';
import { articlePage } from '../../scripts/samples/templates';
import { extensionUrl, launchAkin, linksIn } from '../support/browser';
import { sidebarOf, sidebarsIn } from '../support/sidebar';
import { drawn } from '../support/views';

const LAUNCHER = [1262, 685];
const DISMISS = [1240, 662];
const FORBIDDEN = { error: { code: 'FORBIDDEN' } };
const HOSTILE = `<style>
  html { font-size: 10px; zoom: 1.5; transform: translateZ(0); filter: invert(1); direction: rtl }
  * { color: red !important; font: 40px fantasy !important; opacity: 0.5 !important }
  div, iframe, button, [popover] { display: none !important; visibility: hidden !important }
  div::before { content: 'x'; position: fixed; inset: 0; background: red }
  body { position: fixed; inset: 0; z-index: 2147483647; background: lime }
</style>`;

let akin;
beforeAll(async () => {
  akin = await launchAkin();
  await akin.turnOn();
  await akin.read(SOURDOUGH[3].url, SOURDOUGH[4].url, RUST[0].url, RUST[1].url);
});
afterAll(() => akin?.close());

const askFrom = (frame, type, request) =>
  frame.evaluate((message) => chrome.runtime.sendMessage(message), { type, request });
const urlsIn = async (view) => (await linksIn(view)).map(({ url }) => url);
const hosts = (tab) => tab.locator('[data-akin]').count();

async function openByLauncher(url) {
  const tab = await akin.open(url);
  await expect.poll(() => hosts(tab)).toBe(1);
  await tab.mouse.click(...LAUNCHER);
  const sidebar = await sidebarOf(tab);
  await linksIn(sidebar);
  return { tab, sidebar };
}

test('the launcher opens it, it outlasts the worker, and Escape closes it', async () => {
  const { tab, sidebar } = await openByLauncher(SOURDOUGH[5].url);
  expect(await urlsIn(sidebar)).toContain(SOURDOUGH[3].url);
  await akin.stopWorker();
  expect(await askFrom(sidebar, 'tabState', {})).toMatchObject({ reply: { status: 'saved' } });
  await tab.keyboard.press('Escape');
  await expect.poll(() => sidebarsIn(tab)).toEqual([]);
  await tab.close();
});

test('it follows single-page navigation', async () => {
  const { tab } = await openByLauncher(SOURDOUGH[5].url);
  await tab.evaluate((html) => {
    const next = new DOMParser().parseFromString(html, 'text/html');
    history.pushState(null, '', '/next');
    document.head.replaceWith(next.head);
    document.body.replaceWith(next.body);
  }, articlePage(RUST[2]));
  await expect.poll(async () => urlsIn(await sidebarOf(tab))).toContain(RUST[0].url);
  await tab.close();
});

test('it looks the same under hostile styles and a strict policy', async () => {
  const url = 'http://looks.example/';
  const policy = "default-src 'none'; frame-src 'none'; require-trusted-types-for 'script'";
  const pictures = [];
  for (const resource of [
    articlePage(SOURDOUGH[0]),
    articlePage(SOURDOUGH[0], { head: HOSTILE }),
    { body: articlePage(SOURDOUGH[0]), headers: { 'content-security-policy': policy } },
  ]) {
    akin.sites.put(url, resource);
    const { tab, sidebar } = await openByLauncher(url);
    await tab.mouse.move(0, 0);
    expect(await sidebar.evaluate(() => [innerWidth, innerHeight])).toEqual([400, 800]);
    // The header, since the cards below it say how long ago each page was read.
    const picture = () => tab.screenshot({ clip: { x: 880, y: 0, width: 400, height: 44 } });
    await sidebar.locator('h1 img').evaluate((logo) => logo.decode());
    await drawn(sidebar);
    pictures.push(await picture());
    await expect.poll(async () => (await picture()).equals(pictures[0])).toBe(true);
    await tab.close();
  }
});

test('the page cannot see into it, and gets nothing from a frame of its own', async () => {
  const { tab, sidebar } = await openByLauncher(SOURDOUGH[5].url);
  const seen = await tab.evaluate(() => [
    window.length,
    document.querySelector('[data-akin]').shadowRoot,
    performance.getEntries().filter(({ name }) => name.includes('sidebar')),
  ]);
  expect(seen).toEqual([0, null, []]);

  // The last is the real frame's address, as if it had leaked.
  for (const src of ['sidebar.html', 'sidebar.html?pass=1']
    .map(extensionUrl)
    .concat(sidebar.url())) {
    const element = await tab.evaluateHandle((src) => {
      const frame = Object.assign(document.createElement('iframe'), { src });
      return new Promise((resolve) => {
        document.body.appendChild(frame).onload = () => resolve(frame);
      });
    }, src);
    const frame = await element.contentFrame();
    expect(await askFrom(frame, 'settings')).toMatchObject(FORBIDDEN);
    await expect.poll(() => frame.locator('body').innerText()).toBe('');
  }
  const window_ = await akin.openOwn('sidebar.html');
  expect(await askFrom(window_, 'settings')).toMatchObject(FORBIDDEN);
  expect(await askFrom(sidebar, 'settings')).toMatchObject({ reply: { mode: 'all' } });
  await window_.close();
  await tab.close();
});

test('a content script gets no answer from the library', async () => {
  const tab = await akin.open(RUST[0].url);
  const [{ result }] = await (
    await akin.ownPage()
  ).evaluate(
    (tabId) =>
      chrome.scripting.executeScript({
        target: { tabId },
        func: () =>
          Promise.all(
            ['browse', 'tabState', 'search'].map((type) => chrome.runtime.sendMessage({ type })),
          ),
      }),
    await akin.tabId(tab),
  );
  expect(result).toMatchObject([FORBIDDEN, FORBIDDEN, FORBIDDEN]);
  await tab.close();
});

test('the launcher can be hidden', async () => {
  const tab = await akin.open(RUST[0].url);
  await expect.poll(() => hosts(tab)).toBe(1);
  await tab.mouse.move(...LAUNCHER);
  // Until the browser has said that nothing covers it, a press hides it on this page only.
  await tab.waitForTimeout(2500);
  await tab.mouse.click(...DISMISS);
  await expect.poll(() => hosts(tab)).toBe(0);
  expect(await akin.send('settings')).toMatchObject({ showLauncher: false });
  expect([akin.requests, akin.errors]).toEqual([[], []]);
});

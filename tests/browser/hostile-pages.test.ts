import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SOURDOUGH } from '../../scripts/samples/kitchen';
import { ARTICLES } from '../../scripts/samples/sites';
import { articlePage } from '../../scripts/samples/templates';
import { launchAkin } from '../support/browser';
import { sidebarOf } from '../support/sidebar';
import { storedPages } from '../support/stored';
import { drawn } from '../support/views';

const COVERED = 'covers the sidebar';
/** After a cover has gone, the sidebar ignores presses for half a second. */
const RECOVERY_MS = 800;
const SHEET = 'inset: 0; width: 100%; height: 100%; background: white; pointer-events: none';
const addPopover = (parent) => `{
  const cover = Object.assign(document.createElement('div'), { popover: 'manual' });
  cover.style = '${SHEET}';
  ${parent}.appendChild(cover).showPopover();
  window.undo = () => cover.remove();
}`;
const POPOVER = addPopover('document.body');
const COVERS = {
  'a popover that lets clicks through': POPOVER,
  'one in a closed shadow root': addPopover(
    "document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' })",
  ),
  'the backdrop of a tiny one': `${POPOVER}
    document.body.lastChild.style = 'inset: 0 auto auto 0';
    document.head.insertAdjacentHTML('beforeend', '<style>::backdrop { background: white }</style>')`,
  'a view transition that never ends': `{
    const style = document.head.appendChild(document.createElement('style'));
    style.textContent = \`:root { view-transition-name: none } h1 { view-transition-name: cover }
      ::view-transition { pointer-events: none; background: white }
      ::view-transition-group(cover) { animation-duration: 999s }\`;
    const transition = document.startViewTransition();
    window.undo = () => (transition.skipTransition(), style.remove());
  }`,
};

let akin;
beforeAll(async () => {
  akin = await launchAkin();
  await akin.turnOn();
  await akin.closeWelcomeTab();
});
afterAll(() => akin?.close());

async function openWithSidebar(url) {
  const tab = await akin.open(url);
  await akin.send('setSidebar', { tabId: await akin.tabId(tab), open: true });
  const sidebar = await sidebarOf(tab);
  await sidebar.getByText('Saved', { exact: true }).waitFor();
  return { tab, sidebar };
}

describe('a page with the sidebar open', () => {
  let tab, sidebar;
  beforeAll(async () => void ({ tab, sidebar } = await openWithSidebar(SOURDOUGH[0].url)));
  afterAll(() => tab.close());

  const button = (name) => sidebar.getByRole('button', { name });
  async function press(name) {
    const { x, y, width, height } = await button(name).boundingBox();
    await tab.mouse.click(x + width / 2, y + height / 2);
  }
  /** The sidebar ignores presses while it may be covered, which a test cannot see. */
  async function pressUntil(name, hasWorked) {
    await expect
      .poll(async () => {
        if (!(await hasWorked())) await button(name).evaluateAll(([one]) => one?.click());
        return hasWorked();
      })
      .toBe(true);
  }
  /** Without the focus, so that it stays open whatever the page does with that. */
  const openMenu = () => pressUntil('More actions', () => button('Pause').isVisible());
  async function expectNoChange() {
    // The sidebar's own request is answered after any that its buttons sent.
    await sidebar.evaluate(() => chrome.runtime.sendMessage({ type: 'tabState', request: {} }));
    expect(await akin.send('settings')).toMatchObject({ paused: false, blockedSites: [] });
    expect(await storedPages(akin)).toMatchObject([{ url: SOURDOUGH[0].url }]);
  }
  async function uncover() {
    await tab.evaluate('undo()');
    await sidebar.getByText(COVERED).waitFor({ state: 'detached' });
  }

  test.each(Object.entries(COVERS))('presses nothing through %s', async (_, script) => {
    await openMenu();
    await tab.evaluate(script);
    await sidebar.getByText(COVERED).waitFor({ timeout: 15_000 });
    for (const name of ['Pause', 'Forget this page', 'Block this site']) await press(name);
    await button('Pause').press('Enter');
    await expectNoChange();
    await uncover();
  });

  test('gains nothing by lifting its cover as the button goes down', async () => {
    async function timeOfClick() {
      await tab.mouse.click(5, 5);
      await openMenu();
      await tab.evaluate(`${POPOVER} focus(); addEventListener('blur', undo, { once: true })`);
      await sidebar.getByText(COVERED).waitFor();
      await sleep(RECOVERY_MS);
      const { x, y } = await button('Pause').boundingBox();
      await tab.mouse.move(x + 9, y + 9);
      const start = performance.now();
      await tab.mouse.click(x + 9, y + 9, { delay: 250 });
      const time = performance.now() - start;
      await sidebar.getByText(COVERED).waitFor({ state: 'detached' });
      return time;
    }
    // On a busy machine the button may stay down for half a second, and such a press rightly counts.
    while ((await timeOfClick()) >= 500) {
      await sleep(RECOVERY_MS);
      await akin.send('changeSettings', { paused: false });
    }
    await expectNoChange();
  });

  test('can neither fade, move nor zoom it, and then its buttons and dialogs work', async () => {
    const picture = () => tab.screenshot({ clip: { x: 880, y: 0, width: 400, height: 44 } });
    await tab.mouse.click(5, 5);
    await button('Pause').waitFor({ state: 'hidden' });
    await drawn(sidebar);
    const before = await picture();
    await tab.addStyleTag({
      content: `[data-akin] { opacity: 0 !important; transform: scale(3) !important; zoom: 2 !important }
        html { opacity: 0.01; transform: translateX(-200px) rotate(5deg); zoom: 3 }`,
    });
    await expect.poll(async () => (await picture()).equals(before)).toBe(true);
    await pressUntil('Collect', () => button('Done').isVisible());
    await pressUntil('Done', () => button('Done').isHidden());
    await tab.evaluate(() => document.head.lastChild.remove());
    await sleep(RECOVERY_MS);
    await openMenu();
    await press('Pause');
    await expect.poll(() => akin.send('settings')).toMatchObject({ paused: true });
    await akin.send('changeSettings', { paused: false });
  });

  test('can have the launcher hidden only from itself', async () => {
    await press('Close');
    await expect.poll(() => tab.frames()).toHaveLength(1);
    await tab.evaluate(POPOVER);
    await sleep(RECOVERY_MS);
    await tab.mouse.move(1262, 685);
    await tab.mouse.click(1240, 662);
    const atLauncher = () => document.elementFromPoint(1262, 685).hasAttribute('data-akin');
    await expect.poll(() => tab.evaluate(atLauncher)).toBe(false);
    expect(await akin.send('settings')).toMatchObject({ showLauncher: true });
  });
});

test('a page that keeps changing its address does not fill the library', async () => {
  const articles = ARTICLES.slice(0, 8).map((article) => [
    article.title,
    /<main>(.*)<\/main>/s.exec(articlePage(article))[1],
  ]);
  const retitle = 'document.title = `${title} ${n}`';
  const rewrite = `[document.title, document.querySelector('main').innerHTML] = articles[n % 8]`;
  // Each fakes the user's click too. An open sidebar must not store what the watcher holds back.
  const loops = [
    ['same', 'replaceState', '', 1],
    ['retitled', 'pushState', retitle, 1],
    ['rewritten', 'pushState', rewrite, 2],
  ];
  const tabs = [];
  for (const [site, method, change] of loops) {
    akin.sites.put(`http://${site}.example/`, articlePage(SOURDOUGH[1]));
    const { tab } = await openWithSidebar(`http://${site}.example/`);
    tabs.push(tab);
    await tab.evaluate(`{
      const { title } = document, articles = ${JSON.stringify(articles)};
      window.n = 0;
      setInterval(() => {
        dispatchEvent(new PointerEvent('pointerup'));
        dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
        history.${method}(null, '', '/copy-' + ++n);
        ${change};
      }, 4500);
    }`);
  }
  await tabs.at(-1).waitForFunction('n > 3');
  await Promise.all(tabs.map((tab) => tab.close()));
  await expect.poll(() => akin.send('workStatus')).toMatchObject({ waiting: 0 });
  for (const [site, , , count] of loops) {
    expect(await storedPages(akin, { site: `${site}.example` }), site).toHaveLength(count);
  }
  expect(akin.errors).toEqual([]);
});

test('a page that keeps loading new pages is stored only until its tab needs the user', async () => {
  const urls = ARTICLES.slice(0, 2).map((article, n) => {
    akin.sites.put(`http://hop${n}.example/`, articlePage(article));
    return `http://hop${n}.example/`;
  });
  const isStored = async (n) => (await storedPages(akin, { site: `hop${n}.example` })).length === 1;
  const tab = await akin.open('about:blank');
  const worker = akin.context.serviceWorkers().at(-1);
  // As after nine such pages, which would take half a minute.
  await worker.evaluate(async () => {
    const [{ id }] = await chrome.tabs.query({ active: true });
    await chrome.storage.session.set({ [`unattended:${id}`]: 9 });
  });
  await tab.goto(urls[0]);
  await expect.poll(() => isStored(0)).toBe(true);
  await tab.evaluate((url) => void setTimeout(() => location.replace(url)), urls[1]);
  await tab.waitForURL(urls[1]);
  await tab.evaluate(() => setInterval(() => dispatchEvent(new PointerEvent('pointermove')), 100));
  await sleep(6000);
  await expect.poll(() => akin.send('workStatus')).toMatchObject({ waiting: 0 });
  expect(await isStored(1)).toBe(false);
  await tab.mouse.move(50, 50);
  await expect.poll(() => isStored(1)).toBe(true);
  await tab.close();
});

import { extensionUrl } from '../support/browser';
import { median } from './timing';

const COLD_STARTS = 7;
const TIMED_PASSES = 4;

/** The median time from message to reply, after a first pass that leaves nothing to embed. */
export async function timeRequests(akin, type: string, requests: object[]): Promise<number> {
  const times = await (
    await akin.ownPage()
  ).evaluate(
    async ({ messages, passes }) => {
      const taken = [];
      for (const message of Array(1 + passes)
        .fill(messages)
        .flat()) {
        const start = performance.now();
        const { error } = await chrome.runtime.sendMessage(message);
        if (error) throw new Error(error.message);
        taken.push(performance.now() - start);
      }
      return taken.slice(messages.length);
    },
    { messages: requests.map((request) => ({ type, request })), passes: TIMED_PASSES },
  );
  return median(times);
}

// A string, because it must reach the page as it is written here.
const WATCH_POPUP = `window.times = {};
new MutationObserver(() => {
  const region = [...document.querySelectorAll('[aria-busy]')].find((element) =>
    (element.ariaLabel ?? element.querySelector('h2')?.textContent ?? '').startsWith('More like this'));
  const mark = (name) => requestAnimationFrame(() => (times[name] ??= performance.now()));
  if (region?.querySelector('a') || region?.ariaBusy === 'false') mark('painted');
  if (region?.ariaBusy === 'false') mark('final');
}).observe(document, { subtree: true, childList: true, attributes: true });`;

/** From the popup's navigation, with the worker stopped, to its first matches and to its last. */
export async function timeColdPopup(akin, tabId: number) {
  const runs = [];
  for (let i = 0; i < COLD_STARTS; i++) {
    const popup = await akin.context.newPage();
    await popup.addInitScript(WATCH_POPUP);
    await popup.waitForTimeout(2500);
    await akin.stopWorker();
    await popup.waitForTimeout(1000);
    await popup.goto(extensionUrl(`popup.html?tab=${tabId}`));
    while (!(await popup.evaluate(() => window.times.final))) await popup.waitForTimeout(250);
    runs.push(await popup.evaluate(() => window.times));
    await popup.close();
  }
  return {
    painted: median(runs.map((run) => run.painted)),
    final: median(runs.map((run) => run.final)),
  };
}

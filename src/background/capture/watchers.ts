import { browser } from 'wxt/browser';
import type { Order } from '@/messages/content';
import { core } from '../core';
import { openWebTabs } from './web-tab';

const REACHED_KEY = 'reachedOpenTabs';

/** Tells a tab's watcher, and first injects one if the tab is older than this version of Akin. */
export async function tell(tabId: number, order: Order): Promise<boolean> {
  const send = (): Promise<boolean> => browser.tabs.sendMessage(tabId, order, { frameId: 0 });
  try {
    return await send();
  } catch {
    await browser.scripting.executeScript({ target: { tabId }, files: ['/watcher.js'] });
    return send();
  }
}

export async function tellAll(order: Order): Promise<void> {
  // Some tabs admit no script, and a frozen one answers only when it thaws.
  for (const tab of await openWebTabs()) tell(tab.id, order).catch(() => undefined);
}

/** Session storage is empty after an install, an update, or being switched off and on again. */
export async function reachOpenTabsOnce(): Promise<void> {
  if ((await browser.storage.session.get(REACHED_KEY))[REACHED_KEY]) return;
  const { mode } = await (await core()).library.state.settings();
  if (mode !== 'off') await tellAll({ order: 'report' });
  await browser.storage.session.set({ [REACHED_KEY]: true });
}

import type { Frame, Page } from 'playwright-core';
import { vi } from 'vitest';

export const sidebarsIn = (tab: Page): Frame[] =>
  tab.frames().filter((frame) => frame.url().includes('/sidebar.html?pass='));

/** Waits for the frame that Akin opens in the tab. */
export function sidebarOf(tab: Page): Promise<Frame> {
  return vi.waitUntil(() => sidebarsIn(tab)[0], { timeout: 60_000 });
}

import { browser } from 'wxt/browser';
import { issuePass, revokePass } from '@/messages/sidebar-pass';
import { tell } from './watchers';
import { unreadable } from './web-tab';

export async function setSidebar(tabId: number, open: boolean): Promise<void> {
  try {
    if (!open) await revokePass(tabId);
    await tell(
      tabId,
      open ? { order: 'open-sidebar', url: await issuePass(tabId) } : { order: 'close-sidebar' },
    );
  } catch {
    throw unreadable();
  }
}

const isSidebarOpen = (tabId: number): Promise<boolean> =>
  tell(tabId, { order: 'report' }).catch(() => false);

/** Where no sidebar can open, the popup says why. */
export async function toggleSidebar(tabId: number): Promise<void> {
  await setSidebar(tabId, !(await isSidebarOpen(tabId))).catch(() => browser.action.openPopup());
}

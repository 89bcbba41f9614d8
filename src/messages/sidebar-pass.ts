import { browser, type Browser } from 'wxt/browser';

export const SIDEBAR_PATH = 'sidebar.html';

/** Any site can frame the sidebar's page. A pass tells the one frame that Akin opened from those. */
interface Pass {
  token: string;
  /** The first frame to show the token. From then on it admits no other. */
  holder?: string;
}

// Session storage outlasts the worker, never reaches the disk, and is closed to content scripts.
const keyOf = (tabId: number): string => `sidebar:${tabId}`;

/** Returns the address for the tab's new sidebar frame. Any earlier one is shut out. */
export async function issuePass(tabId: number): Promise<string> {
  const pass: Pass = { token: crypto.randomUUID() };
  await browser.storage.session.set({ [keyOf(tabId)]: pass });
  return `${browser.runtime.getURL('/')}${SIDEBAR_PATH}?pass=${pass.token}`;
}

export function revokePass(tabId: number): Promise<void> {
  return browser.storage.session.remove(keyOf(tabId));
}

export async function holdsPass(sender: Browser.runtime.MessageSender): Promise<boolean> {
  const { tab, frameId, documentId, url } = sender;
  if (tab?.id === undefined || !frameId || !url) return false;
  const key = keyOf(tab.id);
  const pass = (await browser.storage.session.get<Record<string, Pass>>(key))[key];
  if (!pass || pass.token !== new URL(url).searchParams.get('pass')) return false;
  const holder = `${frameId} ${documentId}`;
  if (pass.holder) return pass.holder === holder;
  await browser.storage.session.set({ [key]: { ...pass, holder } });
  return true;
}

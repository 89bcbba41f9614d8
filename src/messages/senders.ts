import { browser, type Browser } from 'wxt/browser';
import { holdsPass, SIDEBAR_PATH } from './sidebar-pass';

type Sender = Browser.runtime.MessageSender;

const isAt = ({ url }: Sender, path: string): boolean =>
  !!url?.startsWith(browser.runtime.getURL('/') + path);

/** The sidebar's page is the only one that a site can open, in a frame or in a window. */
export const isSidebar = (sender: Sender): boolean => isAt(sender, SIDEBAR_PATH);

/** The browser's own panel, which follows the active tab. */
export const isSidePanel = (sender: Sender): boolean => isAt(sender, 'sidepanel.html');

/** Akin's own pages: the popup, the library, and a sidebar that Akin itself opened. */
export async function isOwnPage(sender: Sender): Promise<boolean> {
  return isSidebar(sender) ? holdsPass(sender) : isAt(sender, '') && !sender.frameId;
}

export const isBackground = (sender: Sender): boolean => isAt(sender, 'background.js');

/** Akin's script in a web page, also in one that has closed or gone to the back/forward cache. */
export const isFromWebPage = ({ url }: Sender): boolean => /^https?:/.test(url ?? '');

/** Akin's script in the top frame of the page that a tab shows now. */
export function isContentScript(sender: Sender): boolean {
  return sender.tab?.id !== undefined && sender.frameId === 0 && isFromWebPage(sender);
}

import { browser, type Browser } from 'wxt/browser';

export async function isOwnPage(sender: Browser.runtime.MessageSender): Promise<boolean> {
  return !!sender.url?.startsWith(browser.runtime.getURL('/')) && !sender.frameId;
}

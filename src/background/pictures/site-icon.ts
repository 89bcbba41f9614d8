import { browser } from 'wxt/browser';
import { ICON_SIZE, thumbnail } from '@/common/thumbnail';
import type { WebTab } from '../capture/web-tab';

const iconAt = async (url: string): Promise<string | undefined> =>
  thumbnail(await (await fetch(url)).blob(), ICON_SIZE);

/** Chromium answers from its own store of icons, with a globe for a page that has none. */
const storedIconOf = (pageUrl: string): Promise<string | undefined> =>
  iconAt(`${browser.runtime.getURL('/')}_favicon/?${new URLSearchParams({ pageUrl, size: '32' })}`);

/** The icon that the browser shows on the tab. Nothing is requested. */
export async function iconOf(tab: WebTab): Promise<string | undefined> {
  const { favIconUrl, url } = await browser.tabs.get(tab.id);
  if (!favIconUrl || url !== tab.rawUrl) return undefined;
  if (import.meta.env.FIREFOX) {
    return favIconUrl.startsWith('data:') ? iconAt(favIconUrl) : undefined;
  }
  const [icon, globe] = await Promise.all([tab.rawUrl, 'https://none.invalid/'].map(storedIconOf));
  return icon === globe ? undefined : icon;
}

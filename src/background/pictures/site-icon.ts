import { browser } from 'wxt/browser';
import { ICON_SIZE, thumbnail } from '@/common/thumbnail';
import type { WebTab } from '../capture/web-tab';

/** Chromium answers from its own store of icons, with a globe for a page that has none. */
async function storedIconOf(pageUrl: string): Promise<string | undefined> {
  const query = new URLSearchParams({ pageUrl, size: String(ICON_SIZE.width) });
  const response = await fetch(`${browser.runtime.getURL('/')}_favicon/?${query}`);
  return thumbnail(await response.blob(), ICON_SIZE);
}

/** Firefox gives the icon's own bytes, and only an element decodes those of an SVG. */
async function givenIcon(src: string): Promise<string | undefined> {
  if (!src.startsWith('data:')) return undefined;
  const image = Object.assign(new Image(), { src });
  await image.decode();
  const canvas = new OffscreenCanvas(ICON_SIZE.width, ICON_SIZE.height);
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return thumbnail(canvas, ICON_SIZE);
}

/** The icon that the browser shows on the tab. Nothing is requested. */
export async function iconOf(tab: WebTab): Promise<string | undefined> {
  const { favIconUrl, url } = await browser.tabs.get(tab.id);
  if (!favIconUrl || url !== tab.rawUrl) return undefined;
  if (import.meta.env.FIREFOX) return givenIcon(favIconUrl);
  const [icon, globe] = await Promise.all([tab.rawUrl, 'https://none.invalid/'].map(storedIconOf));
  return icon === globe ? undefined : icon;
}

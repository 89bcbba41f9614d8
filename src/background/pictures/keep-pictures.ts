import { browser } from 'wxt/browser';
import type { PagePicture } from '@/capture/reading';
import { PICTURE_SIZE, thumbnail } from '@/common/thumbnail';
import type { Library } from '@/library/library';
import type { Page } from '@/library/records/page';
import type { Picture } from '@/library/records/picture';
import { download } from '@/sources/download';
import type { WebTab } from '../capture/web-tab';
import { requestOnce } from '../sources/request-once';
import { iconOf } from './site-icon';

const MAX_DOWNLOAD_BYTES = 5_000_000;

async function fetched(url: string): Promise<string | undefined> {
  const { bytes } = await download(requestOnce, url, {
    maxBytes: MAX_DOWNLOAD_BYTES,
    headers: { accept: 'image/webp,image/*' },
    contentType: /^image\//,
  });
  return thumbnail(new Blob([bytes as Uint8Array<ArrayBuffer>]), PICTURE_SIZE);
}

async function pictureOf(tab: WebTab, library: Library): Promise<string | undefined> {
  const target = { tabId: tab.id };
  const [injected] = await browser.scripting.executeScript({ target, files: ['/picture.js'] });
  const { url, data, source } = (injected?.result ?? {}) as Partial<PagePicture>;
  if (url !== tab.rawUrl) return undefined;
  if (data || !source) return data;
  // A private window's pages leave no trace, and a request would be one.
  const mayFetch = !tab.isPrivate && (await library.state.settings()).requests.pictures;
  return mayFetch ? fetched(source) : undefined;
}

/** Gives a stored page its picture and its site's icon, if it lacks them, from the tab that shows it. */
export async function keepPictures(library: Library, tab: WebTab, page: Page): Promise<void> {
  async function keep(
    kind: Picture['kind'],
    of: string,
    read: () => Promise<string | undefined>,
  ): Promise<void> {
    if ((await library.pictures.get(kind, [of]))[0]) return;
    // A card does without a picture that cannot be had.
    const data = await read().catch(() => undefined);
    if (data) await library.pictures.put({ kind, of, pageId: page.id, data, at: Date.now() });
  }
  await Promise.all([
    keep('icon', page.site, () => iconOf(tab)),
    keep('picture', page.id, () => pictureOf(tab, library)),
  ]);
}

import { browser } from 'wxt/browser';
import type { PagePicture } from '@/capture/reading';
import { skipReasonOf } from '@/capture/skip-reason';
import { AkinError } from '@/common/errors';
import { PICTURE_SIZE, thumbnail } from '@/common/thumbnail';
import type { Library } from '@/library/library';
import type { Page } from '@/library/records/page';
import type { Picture } from '@/library/records/picture';
import type { Settings } from '@/library/records/settings';
import { download } from '@/sources/download';
import type { WebTab } from '../capture/web-tab';
import { requestOnce } from '../sources/request-once';
import { iconOf } from './site-icon';

const MAX_DOWNLOAD_BYTES = 5_000_000;

async function fetched(url: string, settings: Settings): Promise<string | undefined> {
  const { bytes } = await download(requestOnce, url, {
    maxBytes: MAX_DOWNLOAD_BYTES,
    headers: { accept: 'image/webp,image/*' },
    contentType: /^image\//,
    check(target) {
      // Choosing sites limits what is read, and a chosen site's pictures are seldom on it.
      if (!skipReasonOf(target, { ...settings, mode: 'all' })) return;
      throw new AkinError('SKIPPED', 'It is on a site that Akin skips.');
    },
  });
  return thumbnail(new Blob([bytes as Uint8Array<ArrayBuffer>]), PICTURE_SIZE);
}

async function pictureOf(
  tab: WebTab,
  library: Library,
  pageId: string,
): Promise<string | undefined> {
  const target = { tabId: tab.id };
  const [injected] = await browser.scripting.executeScript({ target, files: ['/picture.js'] });
  const { url, data, source } = (injected?.result ?? {}) as Partial<PagePicture>;
  if (url !== tab.rawUrl) return undefined;
  if (data || !source) return data;
  const settings = await library.state.settings();
  // A private window's pages leave no trace, and a request would be one.
  if (tab.isPrivate || !settings.requests.pictures) return undefined;
  if ((await library.pictures.get('picture', [pageId]))[0] !== undefined) return undefined;
  await library.pictures.noteRequested(pageId);
  return fetched(source, settings);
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
    keep('picture', page.id, () => pictureOf(tab, library, page.id)),
  ]);
}

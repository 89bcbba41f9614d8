import { transact } from './database';
import type { Announce } from './library';
import type { Picture } from './records/picture';
import type { Database, WriteTransaction } from './schema';

/** Together they make the budget: 64 MB at most. */
export const PICTURE_BUDGET = { count: 4000, bytesEach: 16_000 };

/** No SVG, which could name other addresses. */
const RASTER = /^data:image\/(webp|png);base64,[\w+/]+=*$/;

/** Small pictures for cards. Past the budget, the oldest go first. */
export class Pictures {
  constructor(
    private readonly db: Database,
    private readonly announce: Announce,
  ) {}

  /** Their `data:` addresses, in the order asked. */
  get(kind: Picture['kind'], of: string[]): Promise<(string | undefined)[]> {
    const { store } = this.db.transaction('pictures');
    return Promise.all(of.map(async (one) => (await store.get([kind, one]))?.data));
  }

  /** Keeps nothing that is too large, that is no picture, or whose page is not in the library. */
  async put(picture: Picture): Promise<void> {
    if (picture.data.length > PICTURE_BUDGET.bytesEach || !RASTER.test(picture.data)) return;
    await this.#store(picture);
    this.announce({ topic: 'pictures' });
  }

  /** Until a picture takes its place, `get` then gives an empty string for the page. */
  noteRequested(pageId: string): Promise<void> {
    return this.#store({ kind: 'picture', of: pageId, pageId, data: '', at: Date.now() });
  }

  async #store(picture: Picture): Promise<void> {
    await transact(this.db, ['pictures', 'pages'], async (transaction) => {
      if (!(await transaction.objectStore('pages').getKey(picture.pageId))) return;
      const store = transaction.objectStore('pictures');
      await store.put(picture);
      if ((await store.count()) <= PICTURE_BUDGET.count) return;
      await (await store.index('at').openCursor())?.delete();
    });
  }
}

export async function dropPictures(transaction: WriteTransaction, pageId: string): Promise<void> {
  const store = transaction.objectStore('pictures');
  const keys = await store.index('pageId').getAllKeys(pageId);
  await Promise.all(keys.map((key) => store.delete(key)));
}

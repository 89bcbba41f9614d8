import type { Signal } from '@/library/records/signal';
import type { PageRow } from '@/library/rows';
import type { Database } from '@/library/schema';

const ROWS_PER_READ = 100;

export interface StoredPage {
  row: PageRow;
  packedText?: Uint8Array;
  signals: Signal[];
}

/** All rows in the order of their ids. Each batch is a short transaction, so writers go on. */
export async function* rowBatches(db: Database): AsyncGenerator<PageRow[]> {
  let rows = await db.getAll('pages', null, ROWS_PER_READ);
  while (rows.length) {
    yield rows;
    rows = await db.getAll(
      'pages',
      IDBKeyRange.lowerBound(rows.at(-1)!.page.id, true),
      ROWS_PER_READ,
    );
  }
}

/** Like `rowBatches`, with each page's text and signals as they were at the same moment. */
export async function* pageBatches(db: Database): AsyncGenerator<StoredPage[]> {
  for (let range: IDBKeyRange | null = null; ;) {
    const transaction = db.transaction(['pages', 'texts', 'signals']);
    const rows: PageRow[] = await transaction.objectStore('pages').getAll(range, ROWS_PER_READ);
    if (!rows.length) return;
    const [first, last] = [rows[0]!.page.id, rows.at(-1)!.page.id];
    const [signals, texts] = await Promise.all([
      transaction.objectStore('signals').getAll(IDBKeyRange.bound([first], [last, []])),
      Promise.all(rows.map(({ page }) => transaction.objectStore('texts').get(page.id))),
    ]);
    yield rows.map((row, i) => ({
      row,
      packedText: texts[i],
      signals: signals.filter(({ pageId }) => pageId === row.page.id),
    }));
    range = IDBKeyRange.lowerBound(last, true);
  }
}

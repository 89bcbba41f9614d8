import type { Database } from '../schema';

export function addPictures(db: Database): void {
  const pictures = db.createObjectStore('pictures', { keyPath: ['kind', 'of'] });
  pictures.createIndex('pageId', 'pageId');
  pictures.createIndex('at', 'at');
}

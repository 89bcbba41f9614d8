import { Catalog } from './catalog/catalog';
import { KeywordIndex } from './keywords/keyword-index';
import type { Database } from './schema';
import { VectorIndex, type LoadWasm } from './vectors/vector-index';

export interface Indexes {
  catalog: Catalog;
  keywords: KeywordIndex;
  vectors: VectorIndex;
}

export async function loadIndexes(db: Database, loadWasm: LoadWasm): Promise<Indexes> {
  const [catalog, keywords] = await Promise.all([Catalog.load(db), KeywordIndex.load(db)]);
  return { catalog, keywords, vectors: new VectorIndex(db, catalog, loadWasm) };
}

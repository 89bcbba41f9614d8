import 'fake-indexeddb/auto';
import { createEmbedder } from '@/embed/embedder';
import { Library } from '@/library/library';
import { hnswBinary } from '../../scripts/build/hnsw-glue';
import { MODELS_FOLDER } from '../../scripts/setup/model-files';

/** The real model, on the native runtime. */
export const embedder = createEmbedder({ models: MODELS_FOLDER });

/** The real library and index over an in-memory IndexedDB. The same name opens the same data. */
export function openLibrary(name: string = crypto.randomUUID()): Promise<Library> {
  return Library.open({ name, loadWasm: async () => hnswBinary().buffer });
}

export async function finishUpkeep(library: Library): Promise<void> {
  await library.catalog();
  while (await library.upkeep());
}

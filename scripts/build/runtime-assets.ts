import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { ResolvedPublicFile } from 'wxt';
import { MODEL } from '../../src/library/model';
import { CACHE_FOLDER, MODEL_FILE_NAMES, MODELS_FOLDER } from '../setup/model-files';
import { hnswBinary } from './hnsw-glue';

/** The model and the WebAssembly that ship inside the extension but are not committed. */
export function runtimeAssets(): ResolvedPublicFile[] {
  const require = createRequire(import.meta.url);
  const hnswFile = join(CACHE_FOLDER, 'hnswlib.wasm');
  writeFileSync(hnswFile, hnswBinary());
  return [
    ...MODEL_FILE_NAMES.map((name) => ({
      absoluteSrc: join(MODELS_FOLDER, MODEL.name, name),
      relativeDest: `models/${MODEL.name}/${name}`,
    })),
    {
      absoluteSrc: require.resolve('@xenova/transformers/dist/ort-wasm-simd.wasm'),
      relativeDest: 'wasm/ort-wasm-simd.wasm',
    },
    { absoluteSrc: hnswFile, relativeDest: 'wasm/hnswlib.wasm' },
  ];
}

import type { Plugin } from 'vite';
import { HNSW_GLUE_ID, hnswGlue } from './hnsw-glue';
import { replaceOrFail } from './replace-or-fail';

/** Makes the index and the model's runtime fit Manifest V3 and the stores' rules. */
export function vendorPatches(): Plugin {
  return {
    name: 'akin:vendor-patches',
    enforce: 'pre',
    resolveId: (id) => (id === HNSW_GLUE_ID ? `\0${id}` : undefined),
    load: (id) => (id === `\0${HNSW_GLUE_ID}` ? hnswGlue() : undefined),
    transform(source, id) {
      // Its default runtime location is a CDN, which store reviewers take for remote code.
      if (!id.endsWith('@xenova/transformers/src/env.js')) return;
      return replaceOrFail(source, /`https:\/\/cdn\.jsdelivr\.net[^`]*`/, "'/wasm/'");
    },
  };
}

import type { Plugin } from 'vite';
import { HNSW_GLUE_ID, hnswGlue } from './hnsw-glue';
import { replaceOrFail } from './replace-or-fail';

/** Fallbacks for Node and for old browsers. They never run here, but the stores' checks flag them. */
function withoutEval(source: string): string {
  const patched = replaceOrFail(source, /eval\("quire"[^;]*\(moduleName\)/, 'null');
  return replaceOrFail(patched, /new Function\("return this"\)\(\)/g, 'globalThis');
}

// Akin polls and never subscribes, so web3.js needs only the shape of its LGPL socket client.
const NO_SOCKETS = `
const refuse = () => { throw new Error('Akin opens no WebSocket.'); };
class CommonClient { on() {} close() {} connect() { refuse(); } }
const WebSocket = refuse;`;

/** Makes the index, the model's runtime and web3.js fit Manifest V3 and the stores' rules. */
export function vendorPatches(): Plugin {
  return {
    name: 'akin:vendor-patches',
    enforce: 'pre',
    resolveId: (id) => (id === HNSW_GLUE_ID ? `\0${id}` : undefined),
    load: (id) => (id === `\0${HNSW_GLUE_ID}` ? hnswGlue() : undefined),
    transform(source, id) {
      if (id.endsWith('onnxruntime-web/dist/ort-web.min.js')) return withoutEval(source);
      if (id.endsWith('@solana/web3.js/lib/index.browser.esm.js')) {
        return replaceOrFail(source, /import \{[^}]*\} from 'rpc-websockets';/, NO_SOCKETS);
      }
      // Its default runtime location is a CDN, which store reviewers take for remote code.
      if (!id.endsWith('@xenova/transformers/src/env.js')) return;
      return replaceOrFail(source, /`https:\/\/cdn\.jsdelivr\.net[^`]*`/, "'/wasm/'");
    },
  };
}

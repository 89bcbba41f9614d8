import { resolve } from 'node:path';
import { build } from 'vite';

/** Bundles a module into a script that leaves its exports in `globalThis[name]`. */
export async function bundle(entry, name) {
  const [{ output }] = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    resolve: { alias: { '@': resolve('src') } },
    build: { write: false, minify: false, lib: { entry: resolve(entry), name, formats: ['iife'] } },
  });
  return `(() => { ${output[0].code}; globalThis.${name} = ${name}; })()`;
}

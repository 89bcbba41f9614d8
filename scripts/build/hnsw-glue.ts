import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { replaceOrFail } from './replace-or-fail';

const GLUE_FILE = resolve(
  import.meta.dirname,
  '../../node_modules/hnswlib-wasm/dist/hnswlib-317962d7.js',
);
const INLINE_WASM = /data:application\/octet-stream;base64,([A-Za-z0-9+/=]{1000,})/;

/** The name under which the source imports the patched Emscripten factory. */
export const HNSW_GLUE_ID = 'virtual:hnswlib';

const INVOKER = `
  const [returnType, thisType, ...parameterTypes] = argTypes;
  return function (...args) {
    const destructors = needsDestructorStack ? [] : null;
    const types = isClassMethodFunc ? [thisType, ...parameterTypes] : parameterTypes;
    const values = isClassMethodFunc ? [this, ...args] : args;
    const wired = types.map((type, i) => type.toWireType(destructors, values[i]));
    const result = cppInvokerFunc(cppTargetFunc, ...wired);
    if (destructors) runDestructors(destructors);
    else types.forEach((type, i) => type.destructorFunction?.(wired[i]));
    if (returns) return returnType.fromWireType(result);
  };`;

const METHOD_CALLER = `(handle, name, destructors, pointer) => {
    const parameterTypes = types.slice(1);
    const values = parameterTypes.map((type) => {
      const value = type.readValueFromPointer(pointer);
      pointer += type.argPackAdvance;
      return value;
    });
    const result = handle[name](...values);
    parameterTypes.forEach((type, i) => type.deleteObject?.(values[i]));
    if (!retType.isVoid) return retType.toWireType(destructors, result);
  }`;

const PATCHES: [pattern: string | RegExp, replacement: string][] = [
  // Manifest V3 forbids making functions from strings.
  ['return newFunc(Function, args1).apply(null, args2);', INVOKER],
  ['newFunc(Function, params).apply(null, args)', METHOD_CALLER],
  // The binary ships as a file: as base64 it would be parsed at every start of the worker.
  [INLINE_WASM, 'hnswlib.wasm'],
  // Akin stores the graph itself, so the module's files stay in memory and within its reach.
  [/function syncIdb_js\(populateFromFS\) \{.*/, 'function syncIdb_js() {}'],
  [/console\.log\('EmscriptenFileSystemManager: Mounting[^)]*\);/, ''],
  ['return hnswlib.ready', 'Module.files = FS; return hnswlib.ready'],
  // With the binary handed in, the glue needs neither a window nor its own address.
  ["!(typeof window == 'object' || typeof importScripts == 'function')", 'false'],
  ['import.meta.url', "''"],
];

/** hnswlib-wasm's Emscripten glue, changed so that it runs in a service worker and in Node. */
export function hnswGlue(): string {
  return PATCHES.reduce(
    (source, [pattern, replacement]) => replaceOrFail(source, pattern, replacement),
    readFileSync(GLUE_FILE, 'utf8').replace(/\/\/# sourceMappingURL.*/, ''),
  );
}

/** The binary that the published glue carries inline. */
export function hnswBinary(): Uint8Array<ArrayBuffer> {
  const base64 = INLINE_WASM.exec(readFileSync(GLUE_FILE, 'utf8'))?.[1];
  if (!base64) throw new Error('A dependency changed: hnswlib-wasm has no inline binary.');
  return new Uint8Array(Buffer.from(base64, 'base64'));
}

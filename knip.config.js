export default {
  // What no script in package.json names: bundlers' entries, and files that are run by path.
  entry: [
    'entrypoints/**/*.{ts,tsx}',
    'src/signing-page/main.ts',
    'scripts/build/no-websockets.ts',
    'scripts/setup/main.ts',
    'tests/bench/{limit,orama-page}.ts',
    'tests/eval/extraction-check.ts',
    'tests/fixtures/record-library.ts',
    'tests/ipfs/*.ts',
    'tests/probe/{probe,wxt.config}.ts',
  ],
  ignoreExportsUsedInFile: true,
  // These are read as files or run as programs, and `buffer` is taken for Node's own.
  ignoreDependencies: ['buffer', 'hnswlib-wasm', '@mozilla/readability', 'web-ext'],
  ignoreBinaries: ['apt-get'],
};

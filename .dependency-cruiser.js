/** From the top down. A folder of `src` imports only from folders on later lines. */
const LAYERS = [
  ['ui', 'background', 'content', 'signing-page'],
  ['backup'],
  ['messages'],
  ['sync'],
  ['archive', 'search'],
  ['recommend', 'sources'],
  ['taste', 'capture', 'ingest'],
  ['extract', 'embed'],
  ['library'],
  ['text', 'keys'],
  ['calibration', 'common'],
];
/** These run in Node too, so they use no extension API. */
const PORTABLE = LAYERS.slice(3).flat();

const folders = (names) => `^src/(${names.join('|')})/`;

const oneWay = LAYERS.flatMap((layer, i) =>
  layer.map((name) => ({
    name: `${name}-imports-downwards`,
    from: { path: folders([name]) },
    to: {
      path: '^(src|entrypoints|scripts|tests)/',
      pathNot: folders([name, ...LAYERS.slice(i + 1).flat()]),
    },
  })),
);

const rules = [
  ...oneWay,
  // An import that the linter cannot follow would pass every other rule.
  { name: 'own-imports-resolve', from: {}, to: { couldNotResolve: true, path: '^(@/|\\.)' } },
  {
    name: 'every-folder-has-a-layer',
    from: {},
    to: { path: '^src/', pathNot: folders(LAYERS.flat()) },
  },
  {
    name: 'no-cycle-at-run-time',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
  {
    name: 'no-extension-api-below-messages',
    from: { path: folders(PORTABLE) },
    to: { path: '(^|node_modules/)wxt/' },
  },
  {
    name: 'file-readers-stay-out-of-the-worker-and-the-popup',
    from: { path: '^entrypoints/(background|popup|sidebar)' },
    to: { path: '^src/sources/read/(read-file|csv|exports/)', reachable: true },
  },
  {
    name: 'storage-stays-in-the-library',
    from: { pathNot: '^src/library/' },
    to: {
      path: [
        'node_modules/idb/',
        '^src/library/(database|schema|migrations|page-write)\\.ts',
        '^src/library/(indexes|runs|backlog|upgrade)/',
      ],
    },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    exclude: '\\.(test\\.tsx?|css)$',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.imports.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};

// Every suite runs on the built package, so `npm run build` comes first; `npm test` does that.

const shared = {
  transform: {},
  modulePathIgnorePatterns: ['<rootDir>/(?:build|tools|dist/cjs)/.*package.json'],
};

/** These fill, watch or cap WebAssembly's memory, in processes of their own. */
const MEMORY_SUITES = '/tests/\\w+/(?:memory|limits)\\.test\\.js$';

/** Only the core differs in the fallback. Between them, these reach all of its stages and rules. */
const CORE_SUITES = [
  'sort/{sort,values,as,as-quantities,pages,sort-indices,arrow-routes}',
  'engine/{collator,parsers,hostile-input}',
  'view/{model,search}',
  'dialects/{date-strictness,dart/order-by,mongo/sort-array,ndc/schema,tanstack-table/version-9}',
];

const library = {
  ...shared,
  displayName: 'library',
  testMatch: ['<rootDir>/tests/{sort,async,view,dialects,engine}/**/*.test.js'],
  testPathIgnorePatterns: ['/node_modules/', MEMORY_SUITES],
  setupFiles: ['<rootDir>/tests/support/seed-properties.js'],
};

export default {
  testTimeout: 180_000,
  // Jest would leave a core to its own process, which only waits.
  maxWorkers: '100%',
  projects: [
    library,
    { ...shared, displayName: 'memory', testRegex: MEMORY_SUITES },
    {
      ...library,
      displayName: 'fallback',
      testMatch: CORE_SUITES.map((suite) => `<rootDir>/tests/${suite}.test.js`),
      setupFilesAfterEnv: ['<rootDir>/tests/support/refuse-wasm.js'],
    },
    { ...library, displayName: 'servers', testMatch: ['<rootDir>/tests/servers/*.test.js'] },
    {
      ...shared,
      displayName: 'installed',
      testMatch: ['<rootDir>/tests/{package,browser,demo}/*.test.js'],
      globalSetup: '<rootDir>/tests/support/install-tarball.js',
    },
  ],
};

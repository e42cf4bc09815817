// Every suite runs on the built package, so `npm run build` comes first; `npm test` does that.

const shared = {
  transform: {},
  modulePathIgnorePatterns: ['<rootDir>/(?:build|dist/cjs)/package.json'],
};

const library = {
  ...shared,
  displayName: 'library',
  testMatch: ['<rootDir>/tests/{sort,view,dialects,engine}/**/*.test.js'],
  setupFiles: ['<rootDir>/tests/support/seed-properties.js'],
};

export default {
  testTimeout: 180_000,
  projects: [
    library,
    {
      ...library,
      displayName: 'fallback',
      setupFiles: [...library.setupFiles, '<rootDir>/tests/support/refuse-wasm.js'],
      // These watch or cap WebAssembly's memory, in processes of their own.
      testPathIgnorePatterns: ['/node_modules/', '/(?:memory|limits)\\.test\\.js$'],
    },
    {
      ...shared,
      displayName: 'installed',
      testMatch: ['<rootDir>/tests/{package,browser,demo}/*.test.js'],
      globalSetup: '<rootDir>/tests/support/install-tarball.js',
    },
  ],
};

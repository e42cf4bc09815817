// Every suite runs on the built package, so `npm run build` comes first; `npm test` does that.

const shared = {
  transform: {},
  modulePathIgnorePatterns: ['<rootDir>/(?:build|dist/cjs)/package.json'],
};

export default {
  testTimeout: 180_000,
  projects: [
    {
      ...shared,
      displayName: 'library',
      testMatch: ['<rootDir>/tests/{sort,view,dialects,engine}/**/*.test.js'],
      setupFiles: ['<rootDir>/tests/support/seed-properties.js'],
    },
    {
      ...shared,
      displayName: 'installed',
      testMatch: ['<rootDir>/tests/{package,browser,demo}/*.test.js'],
      globalSetup: '<rootDir>/tests/support/install-tarball.js',
    },
  ],
};

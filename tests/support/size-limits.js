// The one table of limits on size. The tests hold each bundle to it, and the docs give these sizes.

const entry = (path, kilobytes, parts) => ({
  name: `orderby-wasm/${path}`,
  source: `export * from 'orderby-wasm/${path}';`,
  kilobytes,
  parts,
});
const ofRoot = (name, kilobytes, parts) => ({
  name,
  source: `export { ${name} } from 'orderby-wasm';`,
  kilobytes,
  parts,
});
const withSource = (bundle, source) => ({ ...bundle, source: `${source} '${bundle.name}';` });

/** A bundle's first load is at most `kilobytes` gzipped, and holds exactly these `parts` of the core. */
export const SIZE_LIMITS = [
  entry('lodash', 29, ['lean']),
  withSource(entry('lodash/orderBy', 29, ['lean']), 'export { default } from'),
  withSource(entry('lodash/sortBy', 29, ['lean']), 'export { default } from'),
  entry('tanstack-table', 32, ['lean']),
  entry('tanstack-table-v8', 32, ['lean']),
  entry('angular-material', 27, ['lean']),
  entry('angular', 34, ['lean']),
  entry('lazy/lodash', 13, []),
  entry('lazy/tanstack-table', 16, []),
  entry('lazy/tanstack-table-v8', 16, []),
  entry('lazy/angular-material', 11, []),
  entry('lazy/angular', 18, []),
  ofRoot('orderBy', 37, ['lean']),
  ofRoot('sort', 51, ['lean', 'extras']),
  ofRoot('sortIndices', 51, ['lean', 'extras', 'windows']),
  ofRoot('comparator', 51, ['lean', 'extras']),
  entry('async', 54, ['lean', 'extras']),
  entry('view', 70, ['lean', 'extras', 'view']),
  entry('mongo', 44, ['lean', 'extras']),
  entry('ndc', 95, ['lean', 'extras']),
  entry('defra', 40, ['lean', 'extras']),
  entry('dart', 31, ['lean']),
  withSource(entry('fallback', 57, []), 'import'),
  {
    name: 'The script tag',
    file: 'dist/orderby-wasm.min.js',
    kilobytes: 65,
    // It cannot leave out the reader of Arrow, as a bundle does. Its test fails once the limit holds.
    isMissed: true,
    parts: ['lean', 'extras', 'windows'],
  },
];

/** What `require` of one of lodash's modules may weigh beyond its import. A bundler drops nothing from it. */
export const MOST_KILOBYTES_FOR_REQUIRE = 5;

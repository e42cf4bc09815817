import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, consumerProject, installedPackage } from '../support/consumer.js';
import { firstLoadOf, gzippedBytes } from '../support/first-load.js';
import { MOST_KILOBYTES_FOR_REQUIRE, SIZE_LIMITS } from '../support/size-limits.js';

const folder = consumerProject();
const textOf = (bundle, options) => firstLoadOf(bundle, folder, installedPackage, options);
const bundleOf = (source, options) => textOf({ source }, options);

const generated = join(checkout, 'js/generated');
const PARTS = readdirSync(generated)
  .filter((file) => file.endsWith('-part.wasm'))
  .map((file) => [file.split('-')[0], readFileSync(join(generated, file), 'hex')]);

/** Each WebAssembly module in the text, by the name of its part. */
const partsIn = (text) =>
  (text.match(/0061736d01000000[\da-f]*/g) ?? [])
    .map((found) => PARTS.find(([, hex]) => hex === found)?.[0] ?? 'unknown')
    .sort();

/** Words that only this feature's code has, and all the bundles that offer it. */
const FEATURES = [
  ['the parser of expressions', 'Unclosed quote', /^orderBy$|dart|tag/],
  ["the checks of sort's keys", 'like a comparator', /^sort$|^comparator|async|view|tag/],
  ['the readers of formats', 'formatToParts', /^sort|^comparator|async|view|tag/],
  [
    'guessing a comparator',
    'Date.parse',
    /^orderBy$|^sort$|^comparator|async|view|table|angular$|tag/,
  ],
  ['the download of the core', 'could not download', /lazy/],
  ['the slices', 'MessageChannel', /async/],
  ['the view', 'FinalizationRegistry', /view/],
  ["the filter's registration", '$delegate', /angular$|tag/],
  ['BSON', 'DBRef', /mongo/],
  ['NDC', 'order_direction', /ndc/],
];

test('the table has every entry point', () => {
  const { exports } = JSON.parse(readFileSync(join(installedPackage, 'package.json'), 'utf8'));
  const entries = Object.keys(exports).filter((path) => !/^\.$|\.(?:wasm|json)$/.test(path));
  expect(SIZE_LIMITS.map(({ name }) => name)).toEqual(
    expect.arrayContaining(entries.map((path) => path.replace('.', 'orderby-wasm'))),
  );
});

describe.each(SIZE_LIMITS)('$name', (bundle) => {
  let text;
  beforeAll(() => (text = textOf(bundle)));

  const [check, verb] = bundle.isMissed ? [test.failing, 'should be, but is not,'] : [test, 'is'];
  check(`${verb} at most ${bundle.kilobytes} kB gzipped`, () => {
    expect(gzippedBytes(text)).toBeLessThanOrEqual(bundle.kilobytes * 1000);
  });

  test('holds its parts of the core once, and no other', () => {
    expect(partsIn(text)).toEqual(bundle.parts.toSorted());
  });

  test('holds the code of the features that it offers, and of no other', () => {
    const held = FEATURES.filter(([, words]) => text.includes(words));
    const offered = FEATURES.filter(([, , bundles]) => bundles.test(bundle.name));
    expect(held.map(([name]) => name)).toEqual(offered.map(([name]) => name));
  });
});

test.each(SIZE_LIMITS.filter(({ name }) => !name.endsWith('ndc')))(
  '$name stays ASCII where a minifier may write UTF-8',
  (bundle) => {
    expect(textOf(bundle, { charset: 'utf8' }).match(/[\x7f-\uffff]/g)).toBeNull();
  },
);

test.each(['orderBy', 'sortBy'])(
  "a bundle that requires lodash's %s is nearly as light",
  (name) => {
    const imported = bundleOf(`export { default } from 'orderby-wasm/lodash/${name}';`);
    const required = bundleOf(`export default require('orderby-wasm/lodash/${name}');`);
    expect(partsIn(required)).toEqual(['lean']);
    expect(gzippedBytes(required) - gzippedBytes(imported)).toBeLessThanOrEqual(
      MOST_KILOBYTES_FOR_REQUIRE * 1000,
    );
  },
);

test('the script tag, notices and all, is no heavier than a bundle of its exports', () => {
  const bundle = bundleOf(
    `export * from 'orderby-wasm'; export { register } from 'orderby-wasm/angular';`,
  );
  const tag = textOf(SIZE_LIMITS.find(({ file }) => file));
  expect(gzippedBytes(tag)).toBeLessThanOrEqual(gzippedBytes(bundle));
});

const ENTRIES = SIZE_LIMITS.map(({ name }) => name).filter((name) => /\/(?!fallback)/.test(name));

test.each([
  ['imports', (name) => `import('${name}')`],
  ['requires', (name) => `require('${name}')`],
])('an app that %s every entry point holds each part once', (_, load) => {
  const source = `export default [${['orderby-wasm', ...ENTRIES].map(load)}];`;
  expect(partsIn(bundleOf(source, { splitting: false }))).toEqual(PARTS.map(([name]) => name));
});

test.each(ENTRIES)('an import of %s that is not used adds nothing', (name) => {
  const used = `import { orderBy } from 'orderby-wasm/dart'; export default orderBy;`;
  const [alone, beside] = [used, `import * as unused from '${name}'; ${used}`].map((source) =>
    bundleOf(source),
  );
  expect(partsIn(beside)).toEqual(['lean']);
  // Only the minifier's choice of names may differ.
  expect(Math.abs(beside.length - alone.length)).toBeLessThan(100);
});

test('each function brings the core, even if it is the only import', async () => {
  const paths = [
    '',
    '/angular',
    '/angular-material',
    '/dart',
    '/defra',
    '/lodash',
    '/mongo',
    '/ndc',
    '/view',
  ];
  for (const name of paths.map((path) => `orderby-wasm${path}`))
    for (const exported of Object.keys(await import(name)))
      expect([exported, partsIn(bundleOf(`export { ${exported} } from '${name}';`))]).toEqual([
        exported,
        expect.arrayContaining(['lean']),
      ]);
});

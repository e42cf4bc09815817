import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { consumerProject, installedPackage } from '../support/consumer.js';

function bundleOf(contents, charset) {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents, resolveDir: consumerProject() },
    bundle: true,
    minify: true,
    charset,
    format: 'esm',
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

const onlyOrderBy = () => bundleOf(`export { orderBy } from 'orderby-wasm';`);

test.each([
  ['orderBy', 'orderby-wasm'],
  ['sort', 'orderby-wasm'],
  ['register', 'orderby-wasm/angular'],
])('a bundle of %s alone is at most 34 kB gzipped', (name, entry) => {
  const bundle = bundleOf(`export { ${name} } from '${entry}';`);
  expect(gzipSync(bundle).length).toBeLessThanOrEqual(34_000);
});

test('a bundle of sort has no expression parser', () => {
  expect(onlyOrderBy()).toContain('gobbleToken');
  expect(bundleOf(`export { sort } from 'orderby-wasm';`)).not.toContain('gobbleToken');
});

test.each([
  ['orderby-wasm', 'Arrow vector'],
  ['orderby-wasm/angular', 'orderByFilter'],
  ['orderby-wasm/dart', 'compareTo'],
  ['orderby-wasm/defra', '_docID'],
  ['orderby-wasm/fallback', 'invalid memory.fill'],
  ['orderby-wasm/lodash', 'ClampedArray'],
  ['orderby-wasm/mongo', '_bsontype'],
  ['orderby-wasm/ndc', 'column_mapping'],
  ['orderby-wasm/view', 'REENTRANT_CHANGE'],
])('a bundle of orderBy holds nothing else from %s', (entry, telltale) => {
  expect(bundleOf(`export * from '${entry}';`)).toContain(telltale);
  expect(onlyOrderBy()).not.toContain(telltale);
});

test.each(['', '/angular', '/dart', '/defra', '/lodash', '/mongo', '/view'])(
  'orderby-wasm%s has no re2js',
  (path) => {
    expect(bundleOf(`export * from 'orderby-wasm/ndc';`)).toContain('RE2JS');
    expect(bundleOf(`export * from 'orderby-wasm${path}';`)).not.toContain('RE2JS');
  },
);

test.each(['', '/angular', '/dart', '/defra', '/lodash', '/mongo', '/view'])(
  'orderby-wasm%s stays ASCII where a minifier may write UTF-8',
  (path) => {
    const bundle = bundleOf(
      `export * from 'orderby-wasm${path}'; import 'orderby-wasm/fallback';`,
      'utf8',
    );
    expect(bundle.match(/[\x7f-\uffff]/g)).toBeNull();
  },
);

test('the script-tag build is at most 50 kB gzipped', () => {
  const { unpkg } = JSON.parse(readFileSync(join(installedPackage, 'package.json'), 'utf8'));
  expect(gzipSync(readFileSync(join(installedPackage, unpkg))).length).toBeLessThanOrEqual(50_000);
});

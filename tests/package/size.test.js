import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { consumerProject, installedPackage } from '../support/consumer.js';

function bundleOf(contents) {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents, resolveDir: consumerProject() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

const onlyOrderBy = () => bundleOf(`export { orderBy } from 'orderby-wasm';`);

test('a bundle of orderBy alone is at most 40 kB gzipped', () => {
  expect(gzipSync(onlyOrderBy()).length).toBeLessThanOrEqual(40_000);
});

test.each([
  ['orderby-wasm', 'Arrow vector'],
  ['orderby-wasm/angular', 'orderByFilter'],
  ['orderby-wasm/dart', 'compareTo'],
  ['orderby-wasm/defra', '_docID'],
  ['orderby-wasm/lodash', 'ClampedArray'],
  ['orderby-wasm/mongo', '_bsontype'],
  ['orderby-wasm/ndc', 'column_mapping'],
  ['orderby-wasm/view', 'REENTRANT_CHANGE'],
])('it holds nothing else from %s', (entry, telltale) => {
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

test('the script-tag build is at most 50 kB gzipped', () => {
  const { unpkg } = JSON.parse(readFileSync(join(installedPackage, 'package.json'), 'utf8'));
  expect(gzipSync(readFileSync(join(installedPackage, unpkg))).length).toBeLessThanOrEqual(50_000);
});

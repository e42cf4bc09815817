import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

/** Each entry point's name, and its source in js/. The build keeps package.json in step. */
export const ENTRY_POINTS = {
  index: 'index',
  angular: 'dialects/angular/index',
  'angular-material': 'dialects/angular-material/index',
  dart: 'dialects/dart/index',
  defra: 'dialects/defra/index',
  lodash: 'dialects/lodash/index',
  mongo: 'dialects/mongo/index',
  ndc: 'dialects/ndc/index',
  'tanstack-table': 'dialects/tanstack-table/index',
  'tanstack-table-v8': 'dialects/tanstack-table/v8',
  view: 'view/index',
  async: 'async/index',
  fallback: 'fallback',
};

/** The drop-ins again, with a core that is downloaded later. They are named as in js/. */
export const LAZY_ENTRY_POINTS = [
  'angular',
  'angular-material',
  'lodash',
  'tanstack-table',
  'tanstack-table-v8',
].map((name) => `lazy/${name}`);

/** These have one function of `orderby-wasm/lodash` as their whole export, as lodash's own modules do. */
export const LODASH_FUNCTIONS = ['orderBy', 'sortBy'];

/** @type {(format: string, source: string) => string} */
const typesOf = (format, source) => `./dist/${format}/types/${source}.d.ts`;

export function writeEntryPointsToManifest() {
  /** @type {Record<string, unknown>[]} */
  const [exports, types] = [{}, {}];
  const functions = LODASH_FUNCTIONS.map((name) => [`lodash/${name}`, `lodash/${name}`]);
  const lazy = LAZY_ENTRY_POINTS.map((name) => [name, name]);
  for (const [name, source] of [...Object.entries(ENTRY_POINTS), ...functions, ...lazy]) {
    /** @type {(format: string, folder?: string) => object} */
    const files = (format, folder = format) => ({
      types: typesOf(format, source),
      default: `./dist/${folder}/${name}.js`,
    });
    exports[name === 'index' ? '.' : `./${name}`] = {
      workerd: name === 'fallback' ? undefined : files('esm', 'workerd'),
      import: files('esm'),
      require: files('cjs'),
    };
    if (name !== 'index') types[name] = [typesOf('cjs', source)];
  }
  exports['./core.wasm'] = {
    types: { import: typesOf('esm', 'core-wasm'), require: typesOf('cjs', 'core-wasm') },
    default: './dist/core.wasm',
  };
  exports['./package.json'] = './package.json';
  types['core.wasm'] = [typesOf('cjs', 'core-wasm')];

  const file = join(root, 'package.json');
  const before = readFileSync(file, 'utf8');
  const manifest = { ...JSON.parse(before), exports, typesVersions: { '*': types } };
  const after = `${JSON.stringify(manifest, null, 2)}\n`;
  if (after !== before) writeFileSync(file, after);
}

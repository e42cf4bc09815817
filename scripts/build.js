// Builds dist/ from js/. It needs no Emscripten, since the core is checked in.

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { minify } from 'terser';
import {
  engineAsExternal,
  engineSource,
  expressionsAsExternal,
  expressionsSource,
  inlinedWasm,
  sourceOptions,
  sourceWithCore,
  tableAsExternal,
  viewPartAsExternal,
  withPeerName,
} from './lib/bundle.js';
import { ENTRY_POINTS, writeEntryPointsToManifest } from './lib/entry-points.js';
import { writeLodashModules } from './lib/lodash-modules.js';
import { bannerFor, noticeFor } from './lib/notices.js';
import { root, runNode } from './lib/run.js';

const FORMATS = /** @type {const} */ (['esm', 'cjs']);
const SCRIPT_TAGS = {
  'orderby-wasm.min.js': {
    stdin: sourceWithCore(['script-tag']),
    globalName: 'orderByWasm',
    sourcemap: true,
  },
  'orderby-wasm-fallback.min.js': { entryPoints: ['js/fallback.ts'] },
};

/** @param {...string} names */
const dist = (...names) => join(root, 'dist', ...names);
const entryPoints = Object.entries(ENTRY_POINTS).map(([out, source]) => ({
  in: `js/${source}.ts`,
  out,
}));
/** @param {{ out: string }} entry */
const isFallback = ({ out }) => out === 'fallback';
const sortingEntries = entryPoints.filter((entry) => !isFallback(entry));

/**
 * Terser takes another 1.5 kB off the gzipped size. Its inlining is off, since that makes closures in hot loops.
 * @param {string} file
 */
async function minifyAgain(file) {
  const { code = '', map = '' } = await minify(readFileSync(dist(file), 'utf8'), {
    ecma: 2020,
    compress: { inline: false, reduce_funcs: false },
    format: { ascii_only: true },
    sourceMap: {
      content: readFileSync(dist(`${file}.map`), 'utf8'),
      url: `${file}.map`,
      includeSources: true,
    },
  });
  writeFileSync(dist(file), code);
  writeFileSync(dist(`${file}.map`), String(map));
}

writeEntryPointsToManifest();
rmSync(dist(), { recursive: true, force: true });

/** @type {import('esbuild').BuildResult[]} */
const builds = [];
const ownPlugins = sourceOptions.plugins ?? [];
// Each entry point is one file beside engine.js. Node spends a millisecond or two on every file that
// it loads, and esbuild's own splitting would make the root entry point eight. Minifying would save only
// a small part of the start.
for (const format of FORMATS) {
  const options = { ...sourceOptions, format, platform: /** @type {const} */ ('node') };
  const externals = [engineAsExternal, ...(format === 'esm' ? [viewPartAsExternal] : [])];
  /** @type {(entries: typeof entryPoints, sourcemap: boolean) => Promise<import('esbuild').BuildResult>} */
  const buildEntries = (entries, sourcemap) =>
    build({
      ...options,
      entryPoints: entries,
      plugins: [...externals, expressionsAsExternal, tableAsExternal, ...ownPlugins],
      outdir: dist(format),
      sourcemap,
    });
  builds.push(
    await build({
      ...options,
      stdin: engineSource,
      outfile: dist(format, 'engine.js'),
      sourcemap: true,
    }),
    await build({
      ...options,
      stdin: expressionsSource,
      plugins: [engineAsExternal, ...ownPlugins],
      outfile: dist(format, 'expressions.js'),
      sourcemap: true,
    }),
    await buildEntries(sortingEntries, true),
    // The fallback is generated code, whose map would only be a second copy of it.
    await buildEntries(entryPoints.filter(isFallback), false),
  );
}
await build({
  ...sourceOptions,
  format: 'esm',
  entryPoints: ['js/generated/view-part.wasm'],
  outdir: dist('esm'),
});
writeFileSync(
  dist('cjs', 'package.json'),
  '{ "type": "commonjs", "sideEffects": ["./fallback.js"] }\n',
);

await build({
  ...sourceOptions,
  format: 'esm',
  entryPoints: ['js/workerd.ts'],
  plugins: [engineAsExternal, inlinedWasm],
  outfile: dist('esm', 'workerd.js'),
});
mkdirSync(dist('workerd'));
for (const { out } of sortingEntries) {
  const source = `import '../esm/workerd.js';\nexport * from '../esm/${out}.js';\n`;
  writeFileSync(dist('workerd', `${out}.js`), source);
}

for (const [file, options] of Object.entries(SCRIPT_TAGS)) {
  /** @type {import('esbuild').BuildOptions} */
  const tag = { ...sourceOptions, ...options, format: 'iife', minify: true, outfile: dist(file) };
  // The banner names what a first pass has bundled. The second adds it, so that the map allows for it.
  const banner = { js: bannerFor(await build({ ...tag, write: false })).trimEnd() };
  builds.push(await build({ ...tag, banner }));
}
await minifyAgain('orderby-wasm.min.js');
writeLodashModules();

if (!process.argv.includes('--no-types')) {
  const types = join(root, 'build', 'types');
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', types];
  runNode('node_modules/typescript/bin/tsc', flags);

  // Only the declarations that an entry point leads to are public. A Set's loop sees additions.
  const reached = new Set(Object.values(ENTRY_POINTS));
  reached.add('core-wasm');
  for (const module of reached) {
    const file = join(types, `${module}.d.ts`);
    const declarations = withPeerName(readFileSync(file, 'utf8'));
    writeFileSync(file, declarations);
    for (const format of FORMATS) cpSync(file, dist(format, 'types', `${module}.d.ts`));
    for (const [, path] of declarations.matchAll(/from '(\..*)\.js'/g)) {
      reached.add(posix.join(posix.dirname(module), path));
    }
  }
}
cpSync(join(root, 'js/generated/core.wasm'), dist('core.wasm'));
writeFileSync(dist('NOTICE'), noticeFor(builds));

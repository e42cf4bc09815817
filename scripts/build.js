// Builds dist/ from js/. It needs no Emscripten, since the core is checked in.

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { sourceOptions, tableAsExternal, WITH_CORE, withPeerName } from './lib/bundle.js';
import { ENTRY_POINTS, LAZY_ENTRY_POINTS, writeEntryPointsToManifest } from './lib/entry-points.js';
import { writeLodashModules } from './lib/lodash-modules.js';
import { noticeFor } from './lib/notices.js';
import { root, runNode } from './lib/run.js';
import { buildScriptTags } from './lib/script-tags.js';
import { partsFirst, SHARED_FILES, sharedAsExternal, sourceOf } from './lib/shared-files.js';

const FORMATS = /** @type {const} */ (['esm', 'cjs']);

/** @param {...string} names */
const dist = (...names) => join(root, 'dist', ...names);
const entryPoints = Object.entries(ENTRY_POINTS).map(([out, source]) => ({
  in: `js/${source}.ts`,
  out,
}));
/** @param {{ out: string }} entry */
const isFallback = ({ out }) => out === 'fallback';
const sortingEntries = entryPoints.filter((entry) => !isFallback(entry));

writeEntryPointsToManifest();
rmSync(dist(), { recursive: true, force: true });

/** @type {import('esbuild').BuildResult[]} */
const builds = [];
const ownPlugins = sourceOptions.plugins ?? [];
/**
 * Minifying would save only a small part of the start.
 * @param {'esm' | 'cjs'} format
 * @param {string} name
 * @param {import('esbuild').BuildOptions} options
 */
async function buildFile(format, name, options) {
  const plugins = [sharedAsExternal(format, name), tableAsExternal, ...ownPlugins];
  // Generated code has no map, which would only be a second copy of it.
  const sourcemap = !/^fallback$|-part$/.test(name);
  const outfile = dist(format, `${name}.js`);
  /** @type {import('esbuild').BuildOptions} */
  const file = {
    ...sourceOptions,
    format,
    platform: 'node',
    plugins,
    sourcemap,
    outfile,
    ...options,
  };
  const isEager = format === 'esm' && options.inject === WITH_CORE;
  if (isEager) file.banner = { js: partsFirst(await build({ ...file, write: false })) };
  builds.push(await build(file));
}

for (const format of FORMATS) {
  // In CommonJS nothing loads late, so there the engine has the core.
  for (const [name, modules] of Object.entries(SHARED_FILES[format])) {
    const inject = format === 'cjs' && name === 'engine' ? WITH_CORE : [];
    await buildFile(format, name, { stdin: sourceOf(modules), inject });
  }
  for (const entry of entryPoints) {
    const inject = format === 'esm' && !isFallback(entry) ? WITH_CORE : [];
    await buildFile(format, entry.out, { entryPoints: [entry.in], inject });
  }
  for (const name of LAZY_ENTRY_POINTS)
    await buildFile(format, name, { entryPoints: [`js/${name}.ts`] });
}
writeFileSync(
  dist('cjs', 'package.json'),
  '{ "type": "commonjs", "sideEffects": ["./fallback.js"] }\n',
);

await buildFile('esm', 'workerd', { entryPoints: ['js/workerd.ts'] });
mkdirSync(dist('workerd', 'lazy'), { recursive: true });
for (const name of [...sortingEntries.map(({ out }) => out), ...LAZY_ENTRY_POINTS]) {
  const esm = posix.relative(posix.dirname(`workerd/${name}`), 'esm');
  const source = `import '${esm}/workerd.js';\nexport * from '${esm}/${name}.js';\n`;
  writeFileSync(dist('workerd', `${name}.js`), source);
}

builds.push(...(await buildScriptTags()));
writeLodashModules();

if (!process.argv.includes('--no-types')) {
  const types = join(root, 'build', 'types');
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', types];
  runNode('node_modules/typescript/bin/tsc', flags);

  // Only the declarations that an entry point leads to are public. A Set's loop sees additions.
  const reached = new Set([...Object.values(ENTRY_POINTS), ...LAZY_ENTRY_POINTS, 'core-wasm']);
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

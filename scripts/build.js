// Builds dist/ from js/. It needs no Emscripten, since the core is checked in.

import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import {
  engineAsExternal,
  engineSource,
  inlinedWasm,
  sourceOptions,
  tableAsExternal,
  withPeerName,
} from './lib/bundle.js';
import { bannerFor, noticeFor } from './lib/notices.js';
import { root, runNode } from './lib/run.js';

const FORMATS = /** @type {const} */ (['esm', 'cjs']);

/** @param {...string} names */
const dist = (...names) => join(root, 'dist', ...names);
const entryPoints = ['angular', 'dart', 'defra', 'lodash', 'mongo', 'ndc', 'tanstack-table']
  .map((name) => ({ in: `js/dialects/${name}/index.ts`, out: name }))
  .concat(
    { in: 'js/dialects/tanstack-table/v8.ts', out: 'tanstack-table-v8' },
    { in: 'js/index.ts', out: 'index' },
    { in: 'js/view/index.ts', out: 'view' },
  );

rmSync(dist(), { recursive: true, force: true });

const builds = [];
// Each entry point is one file beside engine.js. Node spends a millisecond or two on every file that
// it loads, and esbuild's own splitting would make the root entry point eight.
for (const format of FORMATS) {
  const options = { ...sourceOptions, format, platform: /** @type {const} */ ('node') };
  builds.push(
    await build({ ...options, stdin: engineSource, outfile: dist(format, 'engine.js') }),
    await build({
      ...options,
      entryPoints,
      plugins: [engineAsExternal, tableAsExternal, inlinedWasm],
      outdir: dist(format),
    }),
  );
}
writeFileSync(dist('cjs', 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

const scriptTag = await build({
  ...sourceOptions,
  entryPoints: ['js/script-tag.ts'],
  format: 'iife',
  globalName: 'orderByWasm',
  minify: true,
  write: false,
});
writeFileSync(dist('orderby-wasm.min.js'), bannerFor(scriptTag) + scriptTag.outputFiles[0].text);

if (!process.argv.includes('--no-types')) {
  const types = join(root, 'build', 'types');
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', types];
  runNode('node_modules/typescript/bin/tsc', flags);

  // Only the declarations that an entry point leads to are public. A Set's loop sees additions.
  const reached = new Set(entryPoints.map((entry) => entry.in.slice('js/'.length, -'.ts'.length)));
  reached.add('core-wasm');
  for (const module of reached) {
    const file = join(types, `${module}.d.ts`);
    const declarations = withPeerName(readFileSync(file, 'utf8'));
    writeFileSync(file, declarations);
    for (const format of FORMATS) cpSync(file, dist(format, 'types', `${module}.d.ts`));
    for (const [, path] of declarations.matchAll(/from '(\..*)\.js'/g)) {
      reached.add(join(dirname(module), path));
    }
  }
}
cpSync(join(root, 'js/generated/core.wasm'), dist('core.wasm'));
writeFileSync(dist('NOTICE'), noticeFor([...builds, scriptTag]));

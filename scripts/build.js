// Builds dist/ from js/. It needs no Emscripten, since the core is checked in.

import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, transform } from 'esbuild';
import { sourceOptions, thirdPartyNotice } from './lib/bundle.js';
import { root, runNode } from './lib/run.js';

/** @param {...string} names */
const dist = (...names) => join(root, 'dist', ...names);
/** @type {Record<string, string>} */
const entryPoints = { index: 'js/index.ts' };
for (const name of ['angular', 'dart', 'defra', 'mongo', 'ndc'])
  entryPoints[name] = `js/${name}/index.ts`;

rmSync(dist(), { recursive: true, force: true });
mkdirSync(dist('cjs'), { recursive: true });

// Splitting keeps the core in one chunk, which all entry points share.
await build({ ...sourceOptions, entryPoints, format: 'esm', splitting: true, outdir: dist('esm') });

// esbuild splits only ES modules, so the CommonJS build converts those file by file.
for (const file of readdirSync(dist('esm'))) {
  const { code } = await transform(readFileSync(dist('esm', file), 'utf8'), {
    format: 'cjs',
    platform: 'node',
  });
  writeFileSync(dist('cjs', basename(file)), `'use strict';\n${code}`);
}
writeFileSync(dist('cjs', 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

await build({
  ...sourceOptions,
  entryPoints: ['js/script-tag.ts'],
  format: 'iife',
  globalName: 'orderByWasm',
  minify: true,
  banner: {
    js: '/*! orderby-wasm, MIT licence. Includes jsep, MIT licence, (c) 2013 Stephen Oney. */',
  },
  outfile: dist('orderby-wasm.min.js'),
});

if (!process.argv.includes('--no-types')) {
  runNode('node_modules/typescript/bin/tsc', [
    '--noEmit',
    'false',
    '--declaration',
    '--emitDeclarationOnly',
    '--outDir',
    dist('esm', 'types'),
  ]);
  cpSync(dist('esm', 'types'), dist('cjs', 'types'), { recursive: true });
}
cpSync(join(root, 'js/generated/core.wasm'), dist('core.wasm'));
writeFileSync(dist('NOTICE'), thirdPartyNotice);

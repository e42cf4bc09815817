// The two files of dist/ that a page loads by a script tag.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { minify } from 'terser';
import { sourceOptions } from './bundle.js';
import { bannerFor } from './notices.js';
import { root } from './run.js';

/** It starts with its parts of the core, for the reason of `partsFirst` in shared-files.js. */
const SOURCE = [
  ...['lean', 'extras', 'windows'].map((part) => `export {} from './generated/${part}-part.wasm';`),
  `export * from './engine/runtime/inlined-core.js';`,
  `export * from './script-tag.js';`,
].join('\n');

/** @param {string} file */
const dist = (file) => join(root, 'dist', file);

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

/**
 * @param {string} file
 * @param {import('esbuild').BuildOptions} options
 */
async function buildTag(file, options) {
  /** @type {import('esbuild').BuildOptions} */
  const tag = { ...sourceOptions, ...options, format: 'iife', minify: true, outfile: dist(file) };
  // The banner names what a first pass has bundled. The second adds it, so that the map allows for it.
  const banner = { js: bannerFor(await build({ ...tag, write: false })).trimEnd() };
  return build({ ...tag, banner });
}

export async function buildScriptTags() {
  const stdin = { contents: SOURCE, resolveDir: join(root, 'js') };
  const main = await buildTag('orderby-wasm.min.js', {
    stdin,
    globalName: 'orderByWasm',
    sourcemap: true,
  });
  await minifyAgain('orderby-wasm.min.js');
  return [
    main,
    await buildTag('orderby-wasm-fallback.min.js', { entryPoints: ['js/fallback.ts'] }),
  ];
}

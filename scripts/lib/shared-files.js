// The files of dist/ that entry points share. Node spends about a millisecond on every file that it loads,
// and esbuild's own splitting would make the root entry point a dozen. So there are only as many as keep
// an app's bundle light.

import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { PARTS } from './core-parts.js';
import { root } from './run.js';

/** @param {...string} folders In js/. */
const modulesIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(join(root, 'js', folder)).map((file) => `${folder}/${file.replace(/\.ts$/, '')}`),
  );

/**
 * Each file has its own copy of these. Three have no state, and bundling them inlines constants and frees
 * the fallback of the engine. The others run once for each entry point.
 */
const UNSHARED = /\/(?:protocol|ranks|fallback-slot|warm-up|inlined-core)$/;

const ALL_PARTS = ['lean', ...Object.keys(PARTS)];

/** What every sort runs through, with the one instance of the core. */
const ENGINE = modulesIn(
  ...['bridge', 'common', 'encodings', 'plan', 'reading', 'routes', 'runtime'].map(
    (name) => `engine/${name}`,
  ),
).filter((module) => !UNSHARED.test(module) && !/\/(?:by-guess|sort-by-key)$/.test(module));
/** For the orders that only JavaScript can give. */
const RANKING = [
  ...modulesIn('engine/collation', 'engine/guessing'),
  'engine/routes/by-guess',
  'engine/plan/sort-by-key',
];
/** All that leads to the core's extras, with the keys that `sort` shares with the view. */
const EXTRAS = [
  ...modulesIn('engine/extras', 'sort/notation', 'sort/paths', 'sort/values').filter(
    (module) => !UNSHARED.test(module),
  ),
  ...['key-plan', 'mistakes', 'order', 'read-keys'].map((name) => `sort/${name}`),
];
const EXPRESSIONS = ['compile', 'guards'].map((name) => `engine/expressions/${name}`);

/**
 * The modules of js/ in each file. A file imports only from those above it.
 * @type {Record<'esm' | 'cjs', Record<string, string[]>>}
 */
export const SHARED_FILES = {
  // A bundler drops what an app does not use of these, but puts a file into one chunk whole. So the
  // engine, which a lazy entry point loads at once, leads to no part of the core.
  esm: {
    ...Object.fromEntries(
      ALL_PARTS.map((part) => [`${part}-part`, [`generated/${part}-part.wasm`]]),
    ),
    engine: [...ENGINE, ...RANKING],
    extras: EXTRAS,
    expressions: EXPRESSIONS,
  },
  // A bundler keeps these whole, so the engine has little more than lodash needs.
  cjs: { engine: ENGINE, ranking: RANKING, extras: EXTRAS, expressions: EXPRESSIONS },
};

/**
 * The source of a file that exports these modules.
 * @param {string[]} modules
 */
export function sourceOf(modules) {
  const lines = modules.map((module) =>
    module.endsWith('.wasm')
      ? `export { default } from './${module}';`
      : `export * from './${module}.js';`,
  );
  return { contents: lines.join('\n'), resolveDir: join(root, 'js') };
}

/**
 * Takes the shared modules from their files, when building the file `name`.
 * @param {'esm' | 'cjs'} format
 * @param {string} name
 * @returns {import('esbuild').Plugin}
 */
export function sharedAsExternal(format, name) {
  const files = Object.entries(SHARED_FILES[format]);
  const own = files.findIndex(([file]) => file === name);
  const up = '../'.repeat(name.split('/').length - 1) || './';
  return {
    name: 'shared-files',
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const module = relative(join(root, 'js'), join(resolveDir, path))
          .replaceAll('\\', '/')
          .replace(/\.js$/, '');
        // The engine has it there, so a lazy entry point never gets to its download.
        if (format === 'cjs' && name.startsWith('lazy/') && module.endsWith('.wasm'))
          return { path: `${up}engine.js`, external: true };
        const found = files.findIndex(([, modules]) => modules.includes(module));
        if (found < 0 || found === own) return undefined;
        if (own >= 0 && found > own) throw new Error(`${name}.js may not import ${module}.`);
        return { path: `${up}${files[found][0]}.js`, external: true };
      });
    },
  };
}

/**
 * The first lines of an entry point, which name the parts of the core that it leads to. An app's bundle then
 * has them side by side, which gzip codes 2 kB better than with code between them.
 * @param {import('esbuild').BuildResult} built
 */
export function partsFirst({ metafile }) {
  const imported = Object.values(metafile?.outputs ?? {}).flatMap(({ imports }) =>
    imports.map(({ path }) => path),
  );
  return ALL_PARTS.filter(
    (part) => imported.includes(`./${part}-part.js`) || imported.includes(`./${part}.js`),
  )
    .map((part) => `export {} from "./${part}-part.js";`)
    .join('\n');
}

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

/**
 * `import copies from 'copies:3:./file.js'` gives the default exports of three separate copies of a module.
 * js/engine/reading/property-sites.ts says why that is faster than one.
 * @type {import('esbuild').Plugin}
 */
const copies = {
  name: 'copies',
  setup(build) {
    build.onResolve({ filter: /^copies:/ }, ({ path, resolveDir }) => ({
      path,
      namespace: 'copies',
      pluginData: resolveDir,
    }));
    build.onLoad({ filter: /./, namespace: 'copies' }, ({ path, pluginData: resolveDir }) => {
      const [, count, file] = path.split(':');
      const names = Array.from({ length: Number(count) }, (_, i) => `copy${i}`);
      const imports = names.map((name) => `import ${name} from '${file}?${name}';`);
      return { contents: `${imports.join('\n')}\nexport default [${names}];`, resolveDir };
    });
  },
};

/**
 * jsep sets itself up as it loads, which no bundler can drop. Inside a function it costs nothing until
 * it is called, and is left out where it never is.
 * @type {import('esbuild').Plugin}
 */
const jsepOnDemand = {
  name: 'jsep-on-demand',
  setup(build) {
    build.onLoad({ filter: /node_modules.jsep.dist.jsep\.js$/ }, ({ path }) => {
      const body = readFileSync(path, 'utf8').replace(/^export \{.*/m, 'return Jsep;');
      return { contents: `export function loadJsep() {\n${body}\n}` };
    });
  },
};

/**
 * Gives the imports of the core that js/build-time.d.ts lists.
 * @type {import('esbuild').Plugin}
 */
export const inlinedWasm = {
  name: 'inlined-wasm',
  setup(build) {
    build.onResolve({ filter: /\.wasm\?module$/ }, () => ({
      path: '../core.wasm',
      external: true,
    }));
    build.onLoad({ filter: /\.wasm$/ }, ({ path, suffix }) => {
      const wasm = readFileSync(path);
      const value =
        suffix === '?id'
          ? createHash('sha256').update(wasm).digest('hex').slice(0, 8)
          : wasm.toString('hex');
      return { contents: JSON.stringify(value), loader: 'json' };
    });
  },
};

/** @param {string} folder In js/. */
const modulesIn = (folder) =>
  readdirSync(join(root, 'js', folder)).map((file) => `${folder}/${file.replace(/\.ts$/, '')}`);

/**
 * The stages that all entry points share, with the one instance of the core, and the keys that `sort`
 * shares with the view, so that an app with both has them once.
 */
const SHARED_MODULES = [
  ...readdirSync(join(root, 'js/engine'))
    .filter((name) => name !== 'expressions')
    .flatMap((name) => modulesIn(`engine/${name}`))
    // Each entry point warms up its own way, once.
    .filter((module) => !module.endsWith('/warm-up')),
  ...['notation', 'paths', 'values'].flatMap((name) => modulesIn(`sort/${name}`)),
  ...['key-plan', 'mistakes', 'order', 'read-keys'].map((name) => `sort/${name}`),
];

/** These are shared too, in a file of their own, so that no other entry point loads their parser. */
const EXPRESSION_MODULES = ['compile', 'guards'].map((name) => `engine/expressions/${name}`);

/**
 * @param {string[]} modules
 * @param {string} [start]
 */
function sourceOf(modules, start = '') {
  const lines = modules.map((module) => `export * from './${module}.js';`);
  return { contents: [start, ...lines].join('\n'), resolveDir: join(root, 'js') };
}

/**
 * The source of a file that exports these modules. It starts with the core, since gzip codes its hex
 * about 1 kB better there than in the midst of code.
 * @param {string[]} modules
 */
export const sourceWithCore = (modules) =>
  sourceOf(modules, `export {} from './engine/runtime/core-source.js';`);

export const engineSource = sourceWithCore(SHARED_MODULES);
export const expressionsSource = sourceOf(EXPRESSION_MODULES);

/**
 * Takes these modules from a file of the build.
 * @param {string} file
 * @param {string[]} modules
 * @returns {import('esbuild').Plugin}
 */
function asExternal(file, modules) {
  const paths = new Set(modules.map((module) => join(root, 'js', module)));
  return {
    name: file,
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) =>
        paths.has(join(resolveDir, path).replace(/\.js$/, ''))
          ? { path: `./${file}`, external: true }
          : undefined,
      );
    },
  };
}

export const engineAsExternal = asExternal(
  'engine.js',
  // Neither of these has state. Bundling them inlines constants, and frees the fallback of the engine.
  SHARED_MODULES.filter((module) => !/\/(?:protocol|fallback-slot)$/.test(module)),
);
export const expressionsAsExternal = asExternal('expressions.js', EXPRESSION_MODULES);
/** For ES modules; js/view/core/view-part.ts says why. */
export const viewPartAsExternal = asExternal('view-part.js', ['generated/view-part.wasm']);

/**
 * The checkout has version 8 of TanStack Table under an alias. An app has it under its own name.
 * @param {string} text
 */
export const withPeerName = (text) => text.replaceAll('/table-core-8', '/table-core');

/** @type {import('esbuild').Plugin} */
export const tableAsExternal = {
  name: 'table',
  setup(build) {
    build.onResolve({ filter: /^@tanstack\// }, ({ path }) => ({
      path: withPeerName(path),
      external: true,
    }));
  },
};

/**
 * What every build of js/ needs.
 * @type {import('esbuild').BuildOptions}
 */
export const sourceOptions = {
  absWorkingDir: root,
  bundle: true,
  target: 'es2022',
  alias: { 'jsep/on-demand': 'jsep' },
  plugins: [copies, inlinedWasm, jsepOnDemand],
  metafile: true,
  logLevel: 'warning',
};

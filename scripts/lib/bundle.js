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
 * shares with the view, so that an app with both has them once. Expressions are bundled with their
 * users instead, so that no other entry point loads their parser.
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

/**
 * The source of a file that exports these modules. It starts with the core, since gzip codes its hex
 * about 1 kB better there than in the midst of code.
 * @param {string[]} modules
 */
export function sourceWithCore(modules) {
  const lines = modules.map((module) => `export * from './${module}.js';`);
  return {
    contents: [`export {} from './engine/runtime/core-source.js';`, ...lines].join('\n'),
    resolveDir: join(root, 'js'),
  };
}

export const engineSource = sourceWithCore(SHARED_MODULES);

/** @type {import('esbuild').Plugin} */
export const engineAsExternal = {
  name: 'engine',
  setup(build) {
    // Neither of these has state. Bundling them inlines constants, and frees the fallback of the engine.
    const external = SHARED_MODULES.filter(
      (module) => !/\/(?:protocol|fallback-slot)$/.test(module),
    );
    const files = new Set(external.map((module) => join(root, 'js', `${module}.js`)));
    // js/view/core/view-part.ts says why.
    build.onResolve({ filter: /view-part\.wasm$/ }, () => ({
      path: './view-part.js',
      external: true,
    }));
    build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) =>
      files.has(join(resolveDir, path)) ? { path: './engine.js', external: true } : undefined,
    );
  },
};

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

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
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
      if (suffix === '?id') {
        const id = createHash('sha256').update(wasm).digest('hex').slice(0, 8);
        return { contents: JSON.stringify(id), loader: 'json' };
      }
      // Terser would move a plain string to its use, and gzip codes the parts 2 kB better side by side.
      return { contents: `export default /* @__PURE__ */ '${wasm.toString('hex')}'.trim();` };
    });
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

/** Gives a bundle the lean part of the core. Only the lazy entry points go without. */
export const WITH_CORE = ['./js/engine/runtime/inlined-core.ts'];

/**
 * The manifest's `sideEffects` speaks of dist/, and would drop that module.
 * @type {import('esbuild').Plugin}
 */
const keepsCore = {
  name: 'keeps-core',
  setup(build) {
    build.onResolve({ filter: /inlined-core\.[jt]s$/ }, () => ({
      path: join(root, WITH_CORE[0]),
      sideEffects: true,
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
  plugins: [copies, inlinedWasm, jsepOnDemand, keepsCore],
  metafile: true,
  logLevel: 'warning',
};

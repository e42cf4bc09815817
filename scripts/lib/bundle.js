import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';
import { splitOffView } from './view-code.js';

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
 * Base64 shifts bytes across characters, which hides their repeats from gzip. Hex is 2.8 kB smaller
 * once compressed, and hosts decode it natively too. `core.wasm?view` gives the view's part of it.
 * @type {import('esbuild').Plugin}
 */
export const inlinedWasm = {
  name: 'inlined-wasm',
  setup(build) {
    build.onLoad({ filter: /\.wasm$/ }, ({ path, suffix }) => {
      const viewFunctions = JSON.parse(readFileSync(join(path, '../view-functions.json'), 'utf8'));
      const { hex, edits } = splitOffView(readFileSync(path), viewFunctions);
      return { contents: JSON.stringify(suffix === '?view' ? edits : hex), loader: 'json' };
    });
  },
};

/**
 * The stages that all entry points share, with the one instance of the core. Expressions are
 * bundled with their users instead, so that no other entry point loads their parser.
 */
const ENGINE_FOLDERS = ['bridge', 'collation', 'common', 'encodings', 'reading'];

export const engineSource = {
  contents: ENGINE_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, 'js/engine', folder)).map(
      (file) => `export * from './${folder}/${file}';`,
    ),
  ).join('\n'),
  resolveDir: join(root, 'js/engine'),
};

/** @type {import('esbuild').Plugin} */
export const engineAsExternal = {
  name: 'engine',
  setup(build) {
    // protocol.ts has no state, and bundling it lets its constants be inlined.
    build.onResolve({ filter: new RegExp(`/(${ENGINE_FOLDERS.join('|')})/`) }, ({ path }) =>
      path.endsWith('/protocol.js') ? undefined : { path: './engine.js', external: true },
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
  alias: { 'jsep/class': 'jsep' },
  plugins: [copies, inlinedWasm],
  metafile: true,
  logLevel: 'warning',
};

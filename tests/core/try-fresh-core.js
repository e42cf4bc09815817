// The last step of `npm run build:core`. It bundles the wrapper with the files in the given folder in
// place of js/generated/, and sorts on each form of the core.

import { basename, join } from 'node:path';
import { build } from '../../node_modules/esbuild/lib/main.js';
import { sourceOptions, WITH_CORE } from '../../scripts/lib/bundle.js';
import { root, run } from '../../scripts/lib/run.js';

const [folder] = process.argv.slice(2);

const SORT = `import { checkSort } from './checks.js'; import { sort } from '../../js/index.js';`;
const VIEW = `import { checkView } from './checks.js'; import { sortedView } from '../../js/view/index.js';`;
const BOTH = `${SORT} ${VIEW} checkSort(sort); checkView(sortedView, sort);`;
const PROGRAMS = {
  sort: `${SORT} checkSort(sort);`,
  'sort-and-view': BOTH,
  whole: `import { readFileSync } from 'node:fs'; import { init } from '../../js/index.js';
    await init({ module: new WebAssembly.Module(readFileSync(${JSON.stringify(join(folder, 'core.wasm'))})) }); ${BOTH}`,
  fallback: `import '../../js/fallback.js'; delete globalThis.WebAssembly; ${BOTH}`,
};

const freshFiles = {
  name: 'fresh-files',
  setup({ onResolve }) {
    onResolve({ filter: /\/generated\// }, ({ path }) => {
      const [file, suffix] = basename(path).split(/(?=\?)/);
      return { path: join(folder, file), suffix };
    });
  },
};

for (const [name, contents] of Object.entries(PROGRAMS)) {
  const outfile = join(folder, `try-${name}.mjs`);
  await build({
    ...sourceOptions,
    stdin: { contents, resolveDir: join(root, 'tests/core') },
    inject: WITH_CORE,
    plugins: [freshFiles, ...sourceOptions.plugins],
    // The manifest's `sideEffects` speaks of dist/, and would drop the import of the fallback.
    ignoreAnnotations: true,
    platform: 'node',
    format: 'esm',
    outfile,
  });
  run(process.execPath, [outfile]);
}

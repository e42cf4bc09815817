// The generated figures for what the package costs: bytes in a bundle, memory, and time to start.

import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../../../scripts/lib/run.js';
import { table } from './markdown.js';
import { figureFrom, most, named } from './ratios.js';

const entry = (path) => [`\`orderby-wasm/${path}\``, `export * from 'orderby-wasm/${path}';`];
const ofRoot = (name) => [`\`${name}\``, `export { ${name} } from 'orderby-wasm';`];

const BUNDLES = [
  ...['lodash', 'tanstack-table', 'angular-material', 'angular'].map(entry),
  ...['orderBy', 'sort'].map(ofRoot),
  ...['view', 'mongo', 'ndc', 'defra', 'dart'].map(entry),
  ['The script tag', `import './dist/orderby-wasm.min.js';`],
  ['The fallback, on top of any of those', `import 'orderby-wasm/fallback';`],
];
/** The first few bundles are the drop-ins. */
const DROP_INS = 4;

function kilobytesOf(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    external: ['@tanstack/*'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return Math.round(gzipSync(outputFiles[0].text).length / 1000);
}

export function sizesOf() {
  const sizes = BUNDLES.map(([name, source]) => [name, kilobytesOf(source)]);
  const sizeOf = (name) => sizes.find(([found]) => found.includes(`${name}\``))[1];
  const dropIns = sizes.slice(0, DROP_INS).map(([, size]) => size);
  return {
    sizeTable: table(['Import', 'kB'], sizes),
    sizeSentence: `Gzipped, a drop-in adds ${Math.min(...dropIns)} to ${Math.max(...dropIns)} kB to a bundle, \`sort\` ${sizeOf('sort')} kB, and the view ${sizeOf('view')} kB.`,
  };
}

/** From the run in Node. */
export function costsOf({ host, results }) {
  const figureOf = (covers) => {
    const figure = figureFrom(results, covers, ({ times }) => times.ours, most);
    if (figure === undefined) throw new Error('No result is saved for memory or start-up.');
    return Math.round(figure);
  };
  const bytesOf = (name) => figureOf(named(new RegExp(`^memory: ${name}`)));
  const [imported, required] = [/^start-up: import/, /^start-up: require/].map(named).map(figureOf);
  return {
    memory: table(
      ['Bytes a row', 'At the peak of the process', 'Of WebAssembly memory'],
      [
        ['A sort by a number', bytesOf('peak of a sort'), bytesOf('a sort')],
        ['A sort by text of 12 characters', bytesOf('peak by text'), ''],
        ['The same with a collator', bytesOf('peak with a collator'), ''],
        ['A view by a number, with ids', bytesOf('peak of a view'), bytesOf('a view')],
      ],
    ),
    startUp: `In ${host.split('.')[0]}, loading the package and a first small sort take ${imported} ms with \`import\`, and ${required} ms with \`require\`.`,
  };
}

// The generated figures for what the package costs: bytes in a bundle, memory, and time to start.

import { root } from '../../../scripts/lib/run.js';
import { firstLoadOf, gzippedBytes } from '../../support/first-load.js';
import { SIZE_LIMITS } from '../../support/size-limits.js';
import { table } from './markdown.js';
import { figureFrom, most, named } from './ratios.js';

/** `kilobytesOf` takes a name from the table of limits. */
export function sizesOf() {
  const sizes = new Map(
    SIZE_LIMITS.map((bundle) => [
      bundle.name,
      Math.round(gzippedBytes(firstLoadOf(bundle, root, root)) / 1000),
    ]),
  );
  const lazyOf = (name) => sizes.get(name.replace('/', '/lazy/'));
  const rows = SIZE_LIMITS.filter(({ name }) => !/\/.*\//.test(name)).map(({ name, file }) => [
    file ? name : `\`${name}\``,
    sizes.get(name),
    (name.includes('/') && lazyOf(name)) || '',
  ]);
  return {
    kilobytesOf: (name) => sizes.get(name),
    sizeTable: table(['Import', 'kB', 'First load of its lazy form'], rows),
    sizeSentence: `There is also a general [\`sort\`](docs/sort.md), of ${sizes.get('sort')} kB, and [a view](docs/view.md) that stays sorted as its rows change, of ${sizes.get('orderby-wasm/view')} kB.`,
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

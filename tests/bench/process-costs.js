// What only a new process can show: the cost of starting, and the memory that a sort or a view takes.

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/run.js';
import { churnInNewProcess } from '../support/churn-view.js';
import { runScript } from '../support/run-script.js';
import { median } from './measure.js';

const STARTS = 21;
const FIRST_SORT = `if (orderBy([{ n: 2 }, { n: 1 }], 'n')[0].n !== 1) process.exit(1);`;

function startUp(extension, importLine) {
  const folder = join(root, 'build', 'start-up');
  mkdirSync(folder, { recursive: true });
  const files = ['empty', 'sorting'].map((name) => join(folder, `${name}.${extension}`));
  writeFileSync(files[0], '');
  writeFileSync(files[1], `${importLine}\n${FIRST_SORT}`);
  const timeOf = (file) => {
    const start = performance.now();
    execFileSync(process.execPath, [file]);
    return performance.now() - start;
  };
  return {
    ours: median(Array.from({ length: STARTS }, () => timeOf(files[1]) - timeOf(files[0]))),
  };
}

function bytesPerRow(rows) {
  return runScript(`
    import { orderBy } from 'orderby-wasm';
    import { watchMemories } from './tests/support/watch-memory.js';
    const memories = watchMemories();
    const sorted = orderBy(Array.from({ length: ${rows} }, (_, i) => Math.sin(i)));
    if (sorted.some((value, i) => value < sorted[i - 1])) process.exit(1);
    console.log(memories[0].buffer.byteLength / sorted.length);`);
}

/** How far the process grows beyond its rows, at the peak. */
function peakBytesPerRow(rows, call, value) {
  return runScript(
    `
    import { sort } from 'orderby-wasm';
    import { sortedView } from 'orderby-wasm/view';
    const collation = new Intl.Collator('en');
    const rows = new Array(${rows});
    for (let id = 0; id < rows.length; id++) rows[id] = { id, value: ${value} };
    gc();
    const before = process.memoryUsage.rss();
    const result = ${call};
    const peak = process.resourceUsage().maxRSS * 1024;
    const sorted = result.slice();
    const isFalling = ({ value }, i) => i > 0 && value < sorted[i - 1].value;
    if (sorted.length !== rows.length || sorted.some(isFalling)) process.exit(1);
    console.log((peak - before) / rows.length);`,
    { flags: ['--expose-gc'] },
  );
}

const [NUMBER, TEXT] = ['Math.sin(id)', 'String((id * 7919) % 1e6 + 1e11)'];
const PEAKS = {
  'peak of a sort': ["sort(rows, 'value')", NUMBER],
  'peak of a view': ["sortedView(rows, 'value', { id: 'id' })", NUMBER],
  'peak by text': ["sort(rows, 'value')", TEXT],
  'peak with a collator': ["sort(rows, 'value', { collation })", TEXT],
};

export function processCases() {
  const imports = {
    mjs: `import { orderBy } from 'orderby-wasm';`,
    cjs: `const { orderBy } = require('orderby-wasm');`,
  };
  return [
    ...Object.entries(imports).map(([extension, line]) => ({
      group: 'start-up',
      name: extension === 'mjs' ? 'import' : 'require',
      run: () => startUp(extension, line),
    })),
    ...Object.entries({
      'a sort': bytesPerRow,
      'a view': (rows) => churnInNewProcess('numbers', rows, [rows])[0] / rows,
      ...Object.fromEntries(
        Object.entries(PEAKS).map(([name, how]) => [name, (rows) => peakBytesPerRow(rows, ...how)]),
      ),
    }).map(([name, bytesFor]) => ({
      group: 'memory',
      name,
      rows: 1e6,
      run: () => ({ ours: bytesFor(1e6) }),
    })),
  ];
}

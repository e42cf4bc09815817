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
    }).map(([name, bytesFor]) => ({
      group: 'memory',
      name,
      rows: 1e6,
      run: () => ({ ours: bytesFor(1e6) }),
    })),
  ];
}

// The peer benchmark, as `npm run bench` starts it with its options as JSON.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { root } from '../../scripts/lib/run.js';
import { chartOf } from './chart.js';
import { runInChromium } from './in-chromium.js';
import { runInNode } from './in-node.js';
import { fullReport, lineOf, targetTable } from './report.js';

const { hosts, only, huge, write } = JSON.parse(process.argv[2]);

const runs = [];
// Chromium goes first, since the Node run leaves this process with a large heap to collect.
for (const [name, runIn] of Object.entries({ chromium: runInChromium, node: runInNode })) {
  if (!hosts.includes(name)) continue;
  console.log(`\n${name}, in milliseconds`);
  const results = [];
  const host = await runIn({ only, huge }, (result) => {
    results.push(result);
    console.log(lineOf(result));
  });
  runs.unshift({ host, results });
}
console.log(`\n${targetTable(runs)}`);

if (write) {
  const page = join(root, 'docs', 'benchmarks.md');
  const text = readFileSync(page, 'utf8').replace(
    /(?<=<!-- figures -->)[^]*(?=<!-- end of figures -->)/,
    () => `\n\n${fullReport(runs)}\n\n`,
  );
  writeFileSync(page, await format(text, { parser: 'markdown' }));
  writeFileSync(join(root, 'docs', 'benchmarks.svg'), chartOf(runs[0]));
}

// Measures, and saves the results of a full run. `npm run bench` starts this with its options as JSON.

import { runInChromium } from './in-chromium.js';
import { runNatively } from './in-native.js';
import { runInNode } from './in-node.js';
import { labelOf } from './labels.js';
import { brief } from './report/markdown.js';
import { targetTable } from './report/targets.js';
import { saveRun } from './saved-run.js';

/** Node goes last, since its run leaves this process with a large heap to collect. */
const RUNNERS = { native: runNatively, chromium: runInChromium, node: runInNode };

const { hosts, only } = JSON.parse(process.argv[2]);

function lineOf(result) {
  const times = Object.entries(result.times).map(([name, time]) => `${name} ${brief(time)}`);
  return `${labelOf(result)}: ${times.join('; ')}`;
}

const runs = {};
for (const kind of Object.keys(RUNNERS).filter((name) => hosts.includes(name))) {
  await RUNNERS[kind]({ only }, (host) => {
    console.log(`\n${host}, in milliseconds, from minute ${(process.uptime() / 60).toFixed(1)}`);
    const { results } = (runs[kind] = { host, results: [] });
    return (result) => {
      results.push(result);
      console.log(lineOf(result));
    };
  });
}
if (only === undefined && Object.keys(RUNNERS).every((kind) => kind in runs)) saveRun(runs);
console.log(`\n${targetTable([runs.node, runs.chromium].filter(Boolean))}`);
console.log(`\nThe run took ${(process.uptime() / 60).toFixed(1)} minutes.`);

// Runs the benchmarks. docs/contributing/benchmarking.md explains the options.

import { parseArgs } from 'node:util';
import { GROUPS, installToolPackages } from './lib/packages.js';
import { fail, run, runNode } from './lib/run.js';
import { requireTools } from './lib/system-tools.js';

const HOSTS = ['node', 'chromium', 'native'];

const {
  host: hosts,
  write,
  saved,
  pauses,
  ...options
} = parseArgs({
  options: {
    host: { type: 'string', multiple: true, default: HOSTS },
    only: { type: 'string' },
    write: { type: 'boolean' },
    saved: { type: 'boolean' },
    pauses: { type: 'boolean' },
    yes: { type: 'boolean' },
  },
}).values;

if (!hosts.every((host) => HOSTS.includes(host)))
  fail(`--host must be one of ${HOSTS.join(', ')}.`);
if (write && (options.only !== undefined || !HOSTS.every((host) => hosts.includes(host))))
  fail('--write needs a full run, so that no figure comes from another.');
if (pauses && saved) fail('A run of --pauses is not saved. Use --write.');

installToolPackages(GROUPS.filter((group) => group !== 'runtimes' && group !== 'angular-builder'));
runNode('scripts/build.js', ['--no-types']);

if (!saved) {
  if (hosts.includes('native') && !pauses)
    await requireTools(['a C++ compiler', 'CMake', 'Google Benchmark', 'pdqsort', 'Highway']);
  if (hosts.includes('chromium')) await requireTools(['Chromium']);
  const main = pauses ? 'tests/bench/pauses/main.js' : 'tests/bench/main.js';
  run(process.execPath, [main, JSON.stringify({ hosts, write, ...options })]);
}

if ((write || saved) && !pauses) runNode('tests/bench/report/write.js');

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
  ...options
} = parseArgs({
  options: {
    host: { type: 'string', multiple: true, default: HOSTS },
    only: { type: 'string' },
    write: { type: 'boolean' },
    saved: { type: 'boolean' },
    yes: { type: 'boolean' },
  },
}).values;

if (!hosts.every((host) => HOSTS.includes(host)))
  fail(`--host must be one of ${HOSTS.join(', ')}.`);
if (write && (options.only !== undefined || !HOSTS.every((host) => hosts.includes(host))))
  fail('--write needs a full run, so that no figure comes from another.');

installToolPackages(GROUPS.filter((group) => group !== 'runtimes' && group !== 'angular-builder'));
runNode('scripts/build.js', ['--no-types']);

if (!saved) {
  if (hosts.includes('native'))
    await requireTools(['a C++ compiler', 'CMake', 'Google Benchmark', 'pdqsort', 'Highway']);
  if (hosts.includes('chromium')) await requireTools(['Chromium']);
  run(process.execPath, ['tests/bench/main.js', JSON.stringify({ hosts, ...options })]);
}

if (write || saved) runNode('tests/bench/report/write.js');

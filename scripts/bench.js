// Runs the benchmarks. docs/benchmarks.md explains the options.

import { parseArgs } from 'node:util';
import { run, runNode } from './lib/run.js';
import { installTestPackages, installTools } from './lib/tools.js';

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
    huge: { type: 'boolean' },
    write: { type: 'boolean' },
    saved: { type: 'boolean' },
  },
}).values;

if (!hosts.every((host) => HOSTS.includes(host))) {
  console.error(`--host must be one of ${HOSTS.join(', ')}.`);
  process.exit(1);
}

installTestPackages();

if (!saved) {
  if (hosts.includes('native'))
    installTools(['a C++ compiler', 'CMake', 'Google Benchmark', 'pdqsort']);
  if (hosts.includes('chromium')) installTools(['Chromium']);
  runNode('scripts/build.js', ['--no-types']);
  const heap = options.huge ? ['--max-old-space-size=12000'] : [];
  run(process.execPath, [...heap, 'tests/bench/main.js', JSON.stringify({ hosts, ...options })]);
}

if (write || saved) runNode('tests/bench/report/write.js');

// Runs the benchmarks. docs/benchmarks.md explains the options.

import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildNative } from './lib/cmake.js';
import { run, runNode } from './lib/run.js';
import { installTestPackages, installTools } from './lib/tools.js';

const HOSTS = ['node', 'chromium', 'native'];

const { host: hosts, ...options } = parseArgs({
  options: {
    host: { type: 'string', multiple: true, default: HOSTS },
    only: { type: 'string', default: '.' },
    huge: { type: 'boolean' },
    write: { type: 'boolean' },
  },
}).values;

if (!hosts.every((host) => HOSTS.includes(host))) {
  console.error(`--host must be one of ${HOSTS.join(', ')}.`);
  process.exit(1);
}

if (hosts.includes('native')) {
  installTools(['a C++ compiler', 'CMake', 'Google Benchmark', 'pdqsort']);
  const flags = [`--benchmark_filter=${options.only}`, '--benchmark_min_time=0.2'];
  const folder = buildNative('bench');
  for (const name of ['kernels', 'view_edits']) run(join(folder, 'cpp/bench', name), flags);
}

if (hosts.some((host) => host !== 'native')) {
  installTestPackages();
  if (hosts.includes('chromium')) installTools(['Chromium']);
  runNode('scripts/build.js', ['--no-types']);
  const heap = options.huge ? ['--max-old-space-size=12000'] : [];
  run(process.execPath, [...heap, 'tests/bench/main.js', JSON.stringify({ hosts, ...options })]);
}

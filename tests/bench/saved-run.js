// The latest full run, which the docs' figures come from, but for the pauses. It is { machine, hosts }, and each
// of the hosts is { host, results }.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/lib/run.js';

const FILE = join(root, 'build', 'bench-results.json');

export const describeMachine = () =>
  `${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform} ${process.arch}`;

export function saveRun(hosts) {
  writeFileSync(FILE, JSON.stringify({ machine: describeMachine(), hosts }, null, 1));
}

export function savedRun() {
  if (!existsSync(FILE)) throw new Error('No full run is saved. Run `npm run bench`.');
  return JSON.parse(readFileSync(FILE, 'utf8'));
}

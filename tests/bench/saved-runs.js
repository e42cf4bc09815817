// Keeps each host's latest results in build/. A run is { host, machine, results }.

import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/lib/run.js';
import { labelOf } from './labels.js';

const FOLDER = join(root, 'build', 'bench-results');
const MACHINE = `${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform} ${process.arch}`;

const fileOf = (kind) => join(FOLDER, `${kind}.json`);

/** The run that is saved for 'node', 'chromium' or 'native', if there is one. */
export function savedRun(kind) {
  return existsSync(fileOf(kind)) ? JSON.parse(readFileSync(fileOf(kind), 'utf8')) : undefined;
}

/**
 * Gives a function that saves a result at once, so that a run which fails keeps what it has measured.
 * A partial run replaces only its own cases, unless the others are from another version or machine.
 */
export function saverFor(kind, host, isPartial) {
  const earlier = isPartial ? savedRun(kind) : undefined;
  const kept = earlier?.host === host && earlier.machine === MACHINE ? earlier.results : [];
  const byLabel = new Map(kept.map((result) => [labelOf(result), result]));
  mkdirSync(FOLDER, { recursive: true });
  return (result) => {
    byLabel.set(labelOf(result), result);
    const run = { host, machine: MACHINE, results: [...byLabel.values()] };
    // Renaming cannot leave half a file.
    writeFileSync(`${fileOf(kind)}.new`, JSON.stringify(run, null, 1));
    renameSync(`${fileOf(kind)}.new`, fileOf(kind));
  };
}

// Programs that Debian lacks, or has in one version only, come from conda-forge. They go in build/, so they
// need no root and no consent.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';
import { onPath } from './system-tools.js';

export const NEWER_NODES = [22, 24];
const MONGODB = 'mongodb=8.3.7';

/** @param {string} spec Such as `nodejs=22`. */
function prefixOf(spec) {
  const prefix = join(root, 'build', 'conda', spec.replace('=', '-'));
  return { prefix, isThere: existsSync(join(prefix, 'conda-meta', 'history')) };
}

/**
 * Gives the package's folder, or undefined without micromamba.
 * @param {string} spec
 * @param {...string} pins Versions for what it depends on.
 */
export function installFromConda(spec, ...pins) {
  const { prefix, isThere } = prefixOf(spec);
  if (isThere) return prefix;
  if (!onPath('micromamba')) return undefined;
  console.log(`Installing ${spec} from conda-forge into build/conda.`);
  const source = ['--override-channels', '--channel', 'conda-forge', spec, ...pins];
  run('micromamba', ['create', '--quiet', '--yes', '--prefix', prefix, ...source]);
  return prefix;
}

/** @param {number} major */
export function findNode(major) {
  const { prefix, isThere } = prefixOf(`nodejs=${major}`);
  const program = process.platform === 'win32' ? 'node.exe' : 'bin/node';
  return process.env[`NODE_${major}`] ?? (isThere ? join(prefix, program) : undefined);
}

export function findMongod() {
  const { prefix, isThere } = prefixOf(MONGODB);
  return process.env.MONGOD ?? (isThere ? join(prefix, 'bin', 'mongod') : undefined);
}

export function installMongod() {
  if (!findMongod() && !installFromConda(MONGODB))
    console.warn('The tests against MongoDB are skipped: install micromamba, or set MONGOD.');
}

export function installNewerNodes() {
  for (const major of NEWER_NODES) {
    if (!findNode(major) && !installFromConda(`nodejs=${major}`))
      console.warn(`Node ${major}'s tests are skipped: install micromamba, or set NODE_${major}.`);
  }
}

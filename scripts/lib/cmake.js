import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { root, run } from './run.js';

/** @type {import('./run.js').RunOptions} */
const quiet = { stdio: ['ignore', 'ignore', 'inherit'] };

/**
 * @param {string} folder
 * @param {import('./run.js').RunOptions} options
 */
function build(folder, options) {
  run('cmake', ['--build', folder, '--parallel', String(availableParallelism())], options);
  return folder;
}

/** @param {'tests' | 'fuzz' | 'bench'} target */
export function configureNative(target) {
  const folder = join(root, 'build', target);
  const compiler = target === 'fuzz' ? ['-DCMAKE_CXX_COMPILER=clang++'] : [];
  run('cmake', ['-S', '.', '-B', folder, `-DORDERBY_TARGET=${target}`, ...compiler], quiet);
  return folder;
}

/**
 * Builds one set of native programs, and returns their folder.
 * @param {'tests' | 'fuzz' | 'bench'} target
 */
export function buildNative(target) {
  return build(configureNative(target), quiet);
}

/** @param {'wasm' | 'fallback'} target */
export function buildWasm(target) {
  // Debian's Emscripten finds its own npm packages only there, unless Node is Debian's too.
  const NODE_PATH = [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter);
  const options = { ...quiet, env: { ...process.env, NODE_PATH } };
  const folder = join(root, 'build', target);
  const configure = ['cmake', '-S', '.', '-B', folder, `-DORDERBY_TARGET=${target}`];
  run('emcmake', configure, { ...options, stdio: 'ignore' });
  return build(folder, options);
}

import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { root, runQuietly } from './run.js';

/** @typedef {'tests' | 'fuzz' | 'bench'} NativePreset */

/**
 * @param {string} folder
 * @param {import('./run.js').RunOptions} [options]
 */
export function buildFolder(folder, options = {}) {
  return runQuietly(
    'cmake',
    ['--build', folder, '--parallel', String(availableParallelism())],
    options,
  );
}

/** @param {NativePreset} preset */
export async function configureNative(preset) {
  await runQuietly('cmake', ['--preset', preset]);
  return join(root, 'build', preset);
}

/**
 * Builds the programs of a preset in CMakePresets.json, and returns their folder.
 * @param {NativePreset} preset
 */
export async function buildNative(preset) {
  const folder = await configureNative(preset);
  await buildFolder(folder);
  return folder;
}

import { execFile, spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** @typedef {import('node:child_process').SpawnSyncOptions} RunOptions */

export const root = join(import.meta.dirname, '..', '..');

/**
 * Runs a command in the project's root, and ends this script if it fails.
 * @param {string} command
 * @param {string[]} [args]
 * @param {RunOptions} [options]
 */
export function run(command, args = [], options = {}) {
  // npm is a .cmd file on Windows, which only a shell can start.
  const shell = process.platform === 'win32' && command === 'npm';
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    shell,
    ...options,
  });
  if (status === 0) return;
  console.error(`Failed: ${command} ${args.join(' ')}${error ? ` (${error.message})` : ''}`);
  process.exit(status ?? 1);
}

/**
 * Runs a command once for each list of arguments, and shows the output of those runs that fail.
 * @param {string} command
 * @param {string[][]} argumentLists
 */
export async function runOnAllCores(command, argumentLists) {
  const waiting = argumentLists.values();
  const work = async () => {
    for (const args of waiting) {
      await promisify(execFile)(command, args, { cwd: root }).catch(({ stdout, message }) => {
        console.error(`${stdout}${message}`);
        process.exitCode = 1;
      });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

/**
 * The command's output, or undefined if it is missing or fails.
 * @param {string} command
 * @param {string[]} args
 */
export function outputOf(command, args) {
  const { status, stdout } = spawnSync(command, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}

/**
 * @param {string} script
 * @param {string[]} [args]
 */
export function runNode(script, args = []) {
  run(process.execPath, [join(root, script), ...args]);
}

/**
 * @param {string[]} args
 * @param {Record<string, string>} [variables]
 */
export function runJest(args, variables = {}) {
  const flags = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'];
  const env = { ...process.env, ...variables };
  run(process.execPath, [...flags, 'tools/node_modules/jest/bin/jest.js', ...args], { env });
}

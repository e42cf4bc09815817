// The scripts start with no npm package installed, so what they all import needs only Node.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

/** @typedef {import('node:child_process').SpawnOptions} RunOptions */

export const root = join(import.meta.dirname, '..', '..');

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * On Windows these are batch files, which only a shell can start.
 * @param {string} command
 */
export const needsShell = (command) => process.platform === 'win32' && /^(?:npm$|em)/.test(command);

/** @param {string} command */
const defaultsFor = (command) => ({ cwd: root, shell: needsShell(command) });

/**
 * Runs a command in the project's root, and ends this script if it fails.
 * @param {string} command
 * @param {string[]} [args]
 * @param {RunOptions} [options]
 */
export function run(command, args = [], options = {}) {
  const { status, error } = spawnSync(command, args, {
    ...defaultsFor(command),
    stdio: 'inherit',
    ...options,
  });
  if (status !== 0)
    fail(`Failed: ${command} ${args.join(' ')}${error ? ` (${error.message})` : ''}`);
}

/**
 * Gives all that a command writes, and whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export async function capture(command, args, options = {}) {
  const child = spawn(command, args, { ...defaultsFor(command), ...options });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream?.setEncoding('utf8').on('data', (text) => (output += text));
  const [status] = await once(child, 'close').catch((error) => [(output += error.message)]);
  return { isOk: status === 0, output };
}

/**
 * Like `run`, but it returns what the command writes, and shows that only if the command fails.
 * @param {Parameters<typeof capture>} call
 */
export async function runQuietly(...call) {
  const { isOk, output } = await capture(...call);
  return isOk ? output : fail(`${output}\nFailed: ${call[0]} ${call[1].join(' ')}`);
}

/**
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => Promise<unknown>} work
 */
export async function onAllCores(items, work) {
  const waiting = items.values();
  const takeItems = async () => {
    for (const item of waiting) await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, takeItems));
}

/**
 * The command's output, or undefined if it is missing or fails.
 * @param {string} command
 * @param {string[]} args
 */
export function outputOf(command, args) {
  const { status, stdout } = spawnSync(command, args, {
    ...defaultsFor(command),
    encoding: 'utf8',
  });
  return status === 0 ? stdout : undefined;
}

/**
 * @param {string} script
 * @param {string[]} [args]
 * @param {RunOptions} [options]
 */
export function runNode(script, args = [], options = {}) {
  run(process.execPath, [join(root, script), ...args], options);
}

/** Node's arguments for Jest. */
export const JEST = [
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  'tools/node_modules/jest/bin/jest.js',
];

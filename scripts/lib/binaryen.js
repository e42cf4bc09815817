import { join } from 'node:path';
import { outputOf } from './run.js';

/**
 * The output of a tool from the Binaryen that Emscripten uses.
 * @param {string} tool
 * @param {string[]} args
 */
export function runBinaryen(tool, args) {
  const folder = outputOf('em-config', ['BINARYEN_ROOT'])?.trim() ?? '';
  const output = outputOf(join(folder, 'bin', tool), args);
  if (output === undefined) throw new Error(`Binaryen's ${tool} did not run from ${folder}`);
  return output;
}

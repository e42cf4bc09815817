import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs an ES module in a new Node process at the project's root, and returns the JSON it prints. */
export function runScript(source, { flags = [], timeout } = {}) {
  const output = execFileSync(process.execPath, [...flags, '--input-type=module', '-e', source], {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout,
  });
  return JSON.parse(output);
}

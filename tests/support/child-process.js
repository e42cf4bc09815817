import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Waits for a line of a child's output that matches. If it ends first, the error has its messages. */
export function firstMatch(child, pattern, output = child.stdout) {
  let messages = '';
  child.stderr.on('data', (chunk) => (messages += chunk));
  return new Promise((resolve, reject) => {
    child.once('error', reject);
    child.once('close', () => reject(new Error(`${child.spawnfile} ended:\n${messages}`)));
    createInterface({ input: output }).on('line', (line) => {
      const match = pattern.exec(line);
      if (match) resolve(match);
    });
  });
}

export async function stop(child) {
  if (child.kill()) await once(child, 'exit');
}

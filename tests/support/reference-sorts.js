// The script that each JavaScript engine runs: every entry point, then larger seeded sorts.

import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { checkout, consumerProject, EVERY_ENTRY, EVERY_ENTRY_RESULT } from './consumer.js';

const support = (file) => JSON.stringify(join(checkout, 'tests/support', file));

/** A module that leaves a promise of `REFERENCE_OUTCOME` in `outcome` if all orders are right. */
export const REFERENCE_SORTS = `${EVERY_ENTRY}
  import { sortAsync } from 'orderby-wasm/async';
  import { randomText, seeded } from ${support('random.js')};
  import { compareForSort, sortedBy } from ${support('references.js')};
  const random = seeded(1);
  const many = Array.from({ length: 40000 }, () => ({
    text: randomText(random, [...'abABΣİé01😀'], 0, 7),
    size: random() < 0.1 ? null : random() * 1e6 - 5e5,
  }));
  const agrees = (collation, compareText) => {
    const expected = sortedBy(many, [(a, b) => compareText(a.text, b.text), (a, b) => compareForSort(a.size, b.size, {})]);
    return sort(many, ['text', 'size'], { collation }).every((row, i) => row === expected[i]);
  };
  const collator = new Intl.Collator('sv');
  const atOnce = sort(many, ['text', '-size']);
  const outcome = Promise.all([
    result,
    ...['caseless', 'binary', 'natural'].map((collation) => agrees(collation, (a, b) => compareForSort(a, b, { collation }))),
    agrees(collator, collator.compare),
    sortAsync(many, ['text', '-size']).then((sorted) => atOnce.every((row, i) => row === sorted[i])),
  ]);`;
export const REFERENCE_OUTCOME = [EVERY_ENTRY_RESULT, true, true, true, true, true];

/** Whether the host runs bytes, here an empty module's. WebKit's policy refuses only the instance. */
export const COMPILES_BYTES = `(() => {
  try { return Boolean(new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)))); }
  catch { return false; }
})()`;

/** A new project where bundle.js is this module as a classic script, which index.html loads. */
export function bundledProject(source) {
  const folder = consumerProject({
    'index.html': '<!doctype html><meta charset="utf-8"><script src="bundle.js"></script>',
    'main.js': source,
  });
  buildSync({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    outfile: 'bundle.js',
    bundle: true,
    logLevel: 'silent',
  });
  return folder;
}

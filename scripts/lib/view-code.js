// The core is one binary, and a third of its code serves only `sortedView`. The copy that is inlined
// for every entry point has stubs in its place, and orderby-wasm/view carries the code itself.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runBinaryen } from './binaryen.js';
import { bytesAsText } from './bytes-as-text.js';

const HEADER_BYTES = 8;
const CODE_SECTION = 10;
/** A body of three bytes: no locals, `unreachable`, `end`. */
const STUB = [3, 0, 0, 0x0b];

/**
 * The places in the code section of the view's functions. The optimiser merges functions that are
 * alike, so one counts only if nothing else leads to it.
 * @param {string} built The folder of an Emscripten build.
 */
export function viewFunctionsIn(built) {
  const text = runBinaryen('wasm-dis', [join(built, 'core.wasm')]);
  const bodies = text.split('\n (func ').slice(1);
  // The symbols start with those of the imports.
  const symbols = readFileSync(join(built, 'core.wasm.symbols'), 'utf8').trim().split('\n');
  const names = symbols.slice(-bodies.length);

  const places = Array.from(bodies.keys());
  // A Set's loop sees additions.
  const needed = new Set(places.filter((place) => !names[place].includes('orderby::view')));
  for (const place of needed) {
    for (const [, callee] of bodies[place].matchAll(/call \$(\d+)/g)) needed.add(Number(callee));
  }
  return places.filter((place) => !needed.has(place));
}

/**
 * @param {Buffer} bytes
 * @param {number} start
 */
function readLeb128(bytes, start) {
  let value = 0;
  let end = start;
  do value += (bytes[end] & 127) * 128 ** (end - start);
  while (bytes[end++] > 127);
  return { value, end };
}

/**
 * @param {number} value
 * @returns {number[]}
 */
const leb128 = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...leb128(value >> 7)]);

/**
 * Gives the binary with stubs as text, and the edits that make it whole: where each starts and ends in
 * that text, and what belongs there.
 * @param {Buffer} wasm
 * @param {number[]} viewFunctions
 */
export function splitOffView(wasm, viewFunctions) {
  let section = HEADER_BYTES;
  let size = readLeb128(wasm, section + 1);
  while (wasm[section] !== CODE_SECTION) {
    section = size.end + size.value;
    size = readLeb128(wasm, section + 1);
  }

  const cuts = [];
  const count = readLeb128(wasm, size.end);
  for (let place = 0, start = count.end; place < count.value; place++) {
    const body = readLeb128(wasm, start);
    const end = body.end + body.value;
    if (viewFunctions.includes(place)) cuts.push({ start, end, stub: STUB });
    start = end;
  }
  const saved = cuts.reduce((sum, { start, end }) => sum + end - start - STUB.length, 0);
  const newSize = leb128(size.value - saved);
  cuts.unshift({ start: section + 1, end: size.end, stub: newSize });

  let text = '';
  let copied = 0;
  const edits = cuts.map(({ start, end, stub }) => {
    text += bytesAsText(wasm.subarray(copied, start));
    const stubAt = text.length;
    text += bytesAsText(stub);
    copied = end;
    return [stubAt, text.length, bytesAsText(wasm.subarray(start, end))];
  });
  return { text: text + bytesAsText(wasm.subarray(copied)), edits };
}

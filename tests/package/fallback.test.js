// The library's suites run on the fallback in a Jest project of their own. These try how it is reached.

import { asCommonJs, consumerProject, nodeIn } from '../support/consumer.js';
import { REFERENCE_OUTCOME, REFERENCE_SORTS } from '../support/reference-sorts.js';
import { watchMemories } from '../support/watch-memory.js';

const FALLBACK = `import 'orderby-wasm/fallback';`;
const NO_WASM = `delete globalThis.WebAssembly;`;

const outputOf = (source, ...flags) =>
  nodeIn(consumerProject({ 'main.mjs': source }), ...flags, 'main.mjs');

test.each([
  ['main.mjs', `${FALLBACK} ${REFERENCE_SORTS}`],
  ['main.cjs', `require('orderby-wasm/fallback'); ${asCommonJs(REFERENCE_SORTS)}`],
])('%s gives the reference orders under node --jitless', (file, source) => {
  const print = 'outcome.then((all) => console.log(JSON.stringify([typeof WebAssembly, all])));';
  const folder = consumerProject({ [file]: source + print });
  const output = nodeIn(folder, '--jitless', '--disallow-code-generation-from-strings', file);
  expect(JSON.parse(output)).toEqual(['undefined', REFERENCE_OUTCOME]);
});

test('the error names it, and loading it afterwards helps both module formats', () => {
  const output = outputOf(`${NO_WASM}
    import { createRequire } from 'node:module';
    import { init, sort } from 'orderby-wasm';
    try { sort([2, 1]); } catch ({ code, message }) { console.log(code, /import '(.*?)'/.exec(message)[1]); }
    console.log(Object.keys(await import('orderby-wasm/fallback')).length);
    await init();
    console.log(...sort([2, 1]), ...createRequire(import.meta.url)('orderby-wasm').sort([4, 3]));`);
  expect(output.split('\n')).toEqual(['WASM_UNAVAILABLE orderby-wasm/fallback', '0', '1 2 3 4']);
});

const WATCHING = `${FALLBACK}
  import { init, sort } from 'orderby-wasm';
  const memories = (${watchMemories})();
  const sortsInWasm = (length) => {
    const isSorted = sort(Array.from({ length }, (_, i) => length - i)).every((n, i) => n === i + 1);
    return isSorted ? memories.some(({ buffer }) => buffer.byteLength >= 8 * length) : 'wrong';
  };`;

test('it is not used where WebAssembly starts', () => {
  expect(outputOf(`${WATCHING} console.log(sortsInWasm(1e6));`)).toBe('true');
});

test('where only synchronous compiling is refused, it serves until init', () => {
  const output = outputOf(`${WATCHING}
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct() { throw new RangeError('too large'); } });
    const before = sortsInWasm(1e6);
    await init();
    console.log(before, sortsInWasm(1e6));`);
  expect(output).toBe('false true');
});

test('a callback may grow its memory in the middle of a key', () => {
  const output = outputOf(`${NO_WASM} ${FALLBACK}
    import { sort } from 'orderby-wasm';
    const texts = Array.from({ length: 3000 }, (_, i) => 'é' + (1e4 + ((i * 7919) % 3000)));
    let calls = 0;
    const listed = (text) => {
      if (++calls % 700 === 0) sort(new Array(calls * 200).fill(0));
      return [text];
    };
    console.log(sort(texts, listed).join() === texts.toSorted().join());`);
  expect(output).toBe('true');
});

test('its memory ends at 2 GiB with an ordinary error, and large sorts work after it', () => {
  const output = outputOf(`${NO_WASM} ${FALLBACK}
    import { sortIndices } from 'orderby-wasm';
    try { sortIndices([new Uint8Array(9e7)]); } catch ({ code }) { console.log(code); }
    const falling = Int32Array.from({ length: 3e6 }, (_, i) => -i);
    for (let i = 0; i < 3; i++) console.log(sortIndices([falling]).every((row, at) => row + at === 3e6 - 1));`);
  expect(output.split('\n')).toEqual(['OUT_OF_MEMORY', 'true', 'true', 'true']);
});

// The core is linked as one binary and then cut, so that an entry point carries only the parts that it
// can reach. docs/contributing/architecture.md says how they are joined again.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { assemble, functionsIn, split } from './binaryen.js';
import { runQuietly } from './run.js';

/**
 * @typedef {object} Part
 * @property {string} needs The one part that it may call into, and so on down to the lean one.
 * @property {RegExp} entries Its functions that are called by their address, as the wrapper does.
 * @property {RegExp} sources The files of cpp/ that may name those.
 * @property {RegExp} [keepsOut] What would show that its code has got into a part below it.
 */

/**
 * The parts besides the lean one, each after the one that it needs.
 * @type {Record<string, Part>}
 */
export const PARTS = {
  extras: {
    needs: 'lean',
    entries: /orderby::(?:extras::|SettleKey|SelectPage)/,
    sources: /extras_bindings|settle_key|select_page/,
    keepsOut: /TextParser::|Token|SettleKey|SelectPage|PageSieve::(?!~|PageSieve)/,
  },
  windows: {
    needs: 'extras',
    entries: /orderby::windows::/,
    sources: /window_bindings/,
    keepsOut: /ReadChunk|SetTextAside|Coarsener::/,
  },
  view: { needs: 'extras', entries: /orderby::view::/, sources: /view/ },
};

/** @type {(part: string) => string[]} */
const partsUnder = (part) => [part, ...(part in PARTS ? partsUnder(PARTS[part].needs) : [])];
/** @param {string} symbol */
const ownerOf = (symbol) =>
  Object.keys(PARTS).find((part) => PARTS[part].entries.test(symbol)) ?? 'lean';

/**
 * Each function goes to the highest part that all its callers have, so no direct call can miss it. The
 * optimiser merges functions that are alike, so a name alone says too little.
 * @param {Awaited<ReturnType<typeof functionsIn>>} functions
 */
export function placeFunctions(functions) {
  /** @type {(string | undefined)[]} */
  const places = functions.map(() => undefined);
  /** @type {(number: number, caller: string) => void} */
  const reach = (number, caller) => {
    const shared = partsUnder(places[number] ?? caller);
    const place = partsUnder(caller).find((part) => shared.includes(part)) ?? 'lean';
    if (place === places[number]) return;
    places[number] = place;
    for (const callee of functions[number].callees) reach(callee, place);
  };
  functions.forEach(({ name, isEntry }, number) => {
    // The wrapper calls each binding itself, so embind's go-betweens get no place.
    if (isEntry && !name.includes('emscripten::internal::Invoker')) reach(number, ownerOf(name));
  });

  for (const [part, { needs, keepsOut }] of Object.entries(PARTS)) {
    const below = partsUnder(needs);
    const stray = functions.find(
      ({ name }, n) => keepsOut?.test(name) && below.includes(places[n] ?? ''),
    );
    if (stray)
      throw new Error(
        `${stray.name} belongs to the part '${part}', but is called from outside it.`,
      );
  }
  return places;
}

/**
 * A call through a pointer does not show in the binary. So no source may take the address of a function
 * in a part that can be absent.
 * @param {string} source
 * @param {string[]} symbols Those that its object file has or wants.
 */
export function checkSymbols(source, symbols) {
  const own = Object.keys(PARTS).find((part) => PARTS[part].sources.test(source)) ?? 'lean';
  const foreign = symbols.find((symbol) => !partsUnder(own).includes(ownerOf(symbol)));
  if (foreign)
    throw new Error(`${source} is in the part '${own}', which may run without ${foreign}.`);
}

/**
 * Checks the build in `folder`, and gives the parts of its binary as files for js/generated/.
 * @param {string} binaryen
 * @param {string} folder
 * @param {string} wasm
 * @param {NodeJS.ProcessEnv} env
 */
export async function cutCore(binaryen, folder, wasm, env) {
  // The library's own interface is no part of the binary.
  const objects = readdirSync(join(folder, 'cpp'), { recursive: true, encoding: 'utf8' }).filter(
    (name) => name.endsWith('.cpp.o') && !/\bapi\b/.test(name),
  );
  const listing = await runQuietly('llvm-nm', ['--demangle', '--print-file-name', ...objects], {
    env,
    cwd: join(folder, 'cpp'),
  });
  for (const object of objects)
    checkSymbols(
      object,
      listing
        .split('\n')
        .filter((line) => line.startsWith(object))
        .map((line) => line.replace(/^.*? \w /, '')),
    );

  const places = placeFunctions(await functionsIn(binaryen, wasm));
  /** @type {Record<string, Buffer>} */
  const files = {};
  let from = wasm;
  // From the top. A part reaches the one that it needs through stubs, which the later cut leaves behind.
  for (const part of [undefined, ...Object.keys(PARTS).reverse()]) {
    const [kept, cut] = [`${wasm}.without-${part}.wat`, `${wasm}.${part}.wat`];
    const functions = Array.from(places.keys()).filter((number) => places[number] === part);
    await split(binaryen, functions, { from, kept, cut });
    if (part !== undefined) files[`${part}-part.wasm`] = await assemble(binaryen, cut);
    from = kept;
  }
  return { ...files, 'lean-part.wasm': await assemble(binaryen, from) };
}

// A page's first sort would wait for the core to compile, and then run in the engine's slowest tiers.
// So an app that is going to sort has the core compiled off the main thread, and then sorts made-up
// rows while the browser is idle. Nothing of their results is kept.

import { fromEscapes } from '../common/from-escapes.js';
import { compileAsync, usableCompiled, useCompiled } from './core-source.js';
import { noteFailure, onceCoreIsThere } from './core-state.js';
import { sharedCore } from './shared-core.js';

export type SortByKey = (rows: readonly { key: number | string }[]) => unknown;

/** Each step takes a few milliseconds at most: the code gets faster as the rows get more. */
const ROUNDS = 17;
const STEPS = 2 + 3 * ROUNDS;
const ADDED_ROWS = 3000;
const MAX_TEXT_ROWS = 9000;

function* steps(sortByKey: SortByKey): Generator<void> {
  sharedCore();
  yield;
  sortByKey([]);
  yield;
  const accented = fromEscapes('\\u00e9');
  const numbers: { key: number }[] = [];
  const texts: { key: string }[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const added = Math.min(4 ** round, ADDED_ROWS);
    for (let i = 0; i < added; i++) {
      const scattered = Math.imul(numbers.length, 0x9e3779b1) >>> 8;
      numbers.push({ key: scattered });
      // Text takes another way once a block has a letter outside ASCII.
      const letter = texts.length > 1000 && i % 16 === 0 ? accented : 'N';
      if (texts.length < MAX_TEXT_ROWS)
        texts.push({ key: `Row ${letter}${scattered.toString(36)}`.slice(i % 5) });
    }
    yield;
    sortByKey(numbers);
    yield;
    sortByKey(texts);
    yield;
  }
}

async function prepare(sortByKey: SortByKey): Promise<void> {
  const compiled = await compileAsync();
  if (!usableCompiled()) useCompiled(compiled);
  const remaining = steps(sortByKey);
  const takeStep = (): void => {
    try {
      remaining.next();
    } catch {
      // This ends the steps. If the core cannot start, the app's own first sort says why.
    }
  };
  // All at once, since a callback that another asks for waits for the next idle period.
  for (let i = 0; i < STEPS; i++) requestIdleCallback(takeStep);
}

let hasBegun = false;

/** Does nothing in a host without idle callbacks, so no server or test runner ever waits for it. */
export function warmUp(sortByKey: SortByKey): void {
  if (hasBegun || typeof requestIdleCallback !== 'function') return;
  hasBegun = true;
  onceCoreIsThere(() => requestIdleCallback(() => void prepare(sortByKey).catch(noteFailure)));
}

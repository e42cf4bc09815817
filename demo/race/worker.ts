import { createParseService } from 'angular-internals/core/parse/parse.js';
import { orderByFilter } from 'angular-internals/filters/order-by.js';
import { orderBy } from 'orderby-wasm';
import { loadDataset } from '../data/dataset.js';
import type { Row } from '../data/parse-rows.js';
import { messageOf } from '../format.js';
import { expressionsOf } from '../selection.js';
import { sortByHand } from './hand-written.js';
import { type RaceReport, type RaceRequest, ROUNDS } from './messages.js';

// AngularTS asks whether a collection is a window.
Object.assign(globalThis, { Window: Worker });
const builtIn = orderByFilter(createParseService());

function report(message: RaceReport): void {
  postMessage(message);
}

async function race({ source, keys }: RaceRequest): Promise<void> {
  const { rows } = await loadDataset(source);
  const expressions = expressionsOf(keys);
  const sorts = [
    () => orderBy(rows, expressions),
    () => sortByHand(rows, keys),
    () => builtIn(rows, expressions),
  ];
  let first: readonly Row[] | undefined;
  for (let round = 0; round < ROUNDS; round++) {
    for (const [contestant, sortRows] of sorts.entries()) {
      const start = performance.now();
      const sorted = sortRows();
      const milliseconds = performance.now() - start;
      first ??= sorted;
      const agrees = sorted.length === rows.length && first.every((row, i) => row === sorted[i]);
      report({ contestant, milliseconds, agrees });
    }
  }
}

addEventListener('message', ({ data }: MessageEvent<RaceRequest>) => {
  race(data).catch((error: unknown) => report({ failure: messageOf(error) }));
});

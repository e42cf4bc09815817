// Times what a frame would cost with no view. On the page, that would stop the table that it is about.

import { sort } from 'orderby-wasm';
import { messageOf } from '../format.js';
import type { SortKey } from '../grid/sort-keys.js';
import { median } from '../median.js';
import { startCore } from '../start-core.js';
import { type Field, filterOf, Market, pathsOf, type Quote } from './market.js';
import type { ResortReport, ResortRequest } from './messages.js';

const ROUNDS = 7;

type Compare = (a: Quote, b: Quote) => number;

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
/** One for each field, as an app would write them, so that none is slowed by being general. */
const COMPARATORS: Readonly<Record<Field, Compare>> = {
  symbol: (a, b) => compareText(a.symbol, b.symbol),
  sector: (a, b) => compareText(a.sector, b.sector),
  price: (a, b) => a.price - b.price,
  change: (a, b) => a.change - b.change,
  volume: (a, b) => a.volume - b.volume,
};

function comparatorOf(keys: readonly SortKey[]): Compare {
  return keys.reduceRight<Compare>(
    (later, { column, descending }) => {
      const compare = COMPARATORS[column as Field];
      return descending
        ? (a, b) => compare(b, a) || later(a, b)
        : (a, b) => compare(a, b) || later(a, b);
    },
    (a, b) => a.id - b.id,
  );
}

function report(message: ResortReport): void {
  postMessage(message);
}

async function measure({ size, keys, filter, tradesPerFrame }: ResortRequest): Promise<void> {
  await startCore();
  const market = await Market.open(size);
  const shown = market.quotes.filter(filterOf(filter) ?? (() => true));
  const compare = comparatorOf(keys);
  // Array.prototype.sort is at its best on the last frame's order, which is nearly right.
  const kept = sort(shown, pathsOf(keys));
  const times = { sort: [] as number[], builtIn: [] as number[] };

  for (let round = 0; round < ROUNDS; round++) {
    market.trade(tradesPerFrame, 0);
    const start = performance.now();
    const sorted = sort(shown, pathsOf(keys));
    const middle = performance.now();
    kept.sort(compare);
    times.builtIn.push(performance.now() - middle);
    times.sort.push(middle - start);
    if (kept.some((quote, i) => quote !== sorted[i])) throw new Error('The two orders differ.');
    report({ sort: median(times.sort), builtIn: median(times.builtIn) });
  }
}

addEventListener('message', ({ data }: MessageEvent<ResortRequest>) => {
  measure(data).catch((error: unknown) => report({ failure: messageOf(error) }));
});

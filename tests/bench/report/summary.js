// The generated parts of docs/benchmarks.md: the gains, the clicks and the losses.

import { table } from './markdown.js';
import {
  figureFrom,
  geometricMean,
  isBuiltIn,
  isCities,
  isFirst,
  isLarge,
  isOneRow,
  isThousand,
  least,
  named,
  over,
  overAlternative,
} from './ratios.js';

const FILTER = "AngularTS's filter";
const ALTERNATIVE = 'The fastest alternative';

const isFallback = (arrangement) => (result) =>
  result.group === 'fallback' && result.arrangement === arrangement;

const isShort = (name, least, most) => (result) =>
  result.group === `short ${name}` && result.rows >= least && result.rows <= most;
const isLongText = (result) =>
  isShort('lodash', 20, Infinity)(result) && result.name === 'long text';

// Each row has the work, what it is compared with, the cases that count, and a case's speed-up.

// prettier-ignore
const GAINS = [
  ['`orderBy`', FILTER, isCities, over('AngularTS')],
  ['`orderBy`', ALTERNATIVE, isCities, overAlternative],
  ['`orderBy`, 1,000 made-up rows', ALTERNATIVE, isThousand, overAlternative],
  ['The filter, first sort in a page, 42,000 rows', FILTER, isFirst(42_000, 'at once'), over('AngularTS')],
  ['The filter, 20,000 rows in a model', FILTER, named(/^proxies/), over('AngularTS')],
  ['`orderBy` with a comparator, from 10,000 rows', FILTER, named(/^comparator: orderBy, (a sub|localeCompare$)/), over('AngularTS')],
  ['The same, with options for `localeCompare`', FILTER, named(/^comparator: orderBy.*options/), over('AngularTS')],
  ['The lodash drop-in', 'lodash', named(/^lodash: cities/), over('lodash')],
  ['The TanStack Table 9 drop-in', "The table's own sort", named(/^table 9: cities/), over('own model')],
  ['The TanStack Table 8 drop-in', "The table's own sort", named(/^table 8: cities/), over('own model')],
  ['The Angular Material drop-in, from 10,000 rows', "The table's own sort", named(/^material/), over('Material')],
  ["A table column's own function, 20,000 rows", "The table's own sort", named(/^table .: own/), over('own model')],
  ['`sort` with `compare`, from 10,000 rows', '`toSorted`', named(/^comparator: compare, (?!no guess)/), over('toSorted')],
  ['`sort` with an `Intl.Collator`', '`toSorted`', named(/Collator, ..$/), over('toSorted')],
  ['`sort`, the first 50 rows', 'Sorting all, then slicing', named(/^page/), over('sort, then slice')],
  ['`sortIndices`, a million rows of Arrow', 'DuckDB-Wasm', named(/^arrow: (?!.*first 50)/), over('DuckDB-Wasm')],
  ['The same, the first 50 rows', 'DuckDB-Wasm', named(/^arrow: .*first 50/), over('DuckDB-Wasm')],
  ['A view, 2,000 of 60,000 rows change', 'Sorting again in place', named(/^view: 2,000/), over('Array.prototype.sort')],
  ['A view, one row changes', 'TanStack DB', isOneRow, over('TanStack DB')],
  ['A view, a search by a number or text', 'sorted-btree', named(/^view: search by (numbers|text)/), over('sorted-btree')],
  ['A view, back to an earlier column', '`toSorted`', named(/^view: back/), over('toSorted')],
  ["MongoDB's `sortDocuments`", 'mingo', named(/^documents/), over('mingo')],
];

// prettier-ignore
const LOSSES = [
  ['The filter, 1 to 5 rows', FILTER, isShort('filter', 1, 5), over('AngularTS')],
  ['The filter, from 20 rows, short or ordered', FILTER, isShort('filter', 20, Infinity), over('AngularTS')],
  ['`orderBy` with a comparator, short lists', FILTER, named(/custom comparator/), over('AngularTS')],
  ['`orderBy`, 10 rows', FILTER, isBuiltIn, over('AngularTS')],
  ['`orderBy`, 1,000 rows in order', 'lodash', isBuiltIn, over('lodash')],
  ['The filter, first sort in a page, up to 5,000 rows', FILTER, (result) => result.rows <= 5000 && isFirst(result.rows, 'at once')(result), over('AngularTS')],
  ['The lodash drop-in, short or ordered lists', 'lodash', (result) => named(/^short lodash/)(result) && !isLongText(result), over('lodash')],
  ['The same by long text, from 20 rows', 'lodash', isLongText, over('lodash')],
  ['A table, 1 to 100 rows', "The table's own sort", named(/^table .: a few/), over('own model')],
  ['`orderBy`, a comparator that cannot be guessed', FILTER, named(/^comparator: orderBy, (no guess|never)/), over('AngularTS')],
  ['`sort`, a `compare` that cannot be guessed', '`toSorted`', named(/^comparator: compare, no guess/), over('toSorted')],
  ['`sort`, the first 50 rows', 'A loop by hand', named(/^page/), over('a loop')],
  ['`orderBy` by one number, from 40,000 rows', 'A radix sort by hand', isLarge, over('radix by hand')],
  ['`orderBy` by an integer, from 40,000 rows', 'hpc-algorithms', isLarge, over('hpc-algorithms')],
  ['A view, one row changes', 'sorted-btree', isOneRow, over('sorted-btree')],
  ['A view, a search by a collator or `compare`', 'sorted-btree', named(/^view: search by (Intl|compare)/), over('sorted-btree')],
  ['`comparator`, 10,000 numbers', 'A comparator by hand', named(/^pairs: numbers/), over('by hand')],
  ['`comparator`, 10,000 dates', 'A comparator by hand', named(/^pairs: dates/), over('by hand')],
  ['An NDC join', 'A join by hand', named(/^join/), over('by hand')],
  ['The fallback, first sort', 'A warm `toSorted`', isFallback('with a JIT'), ({ times }) => times.toSorted / times['our first']],
  ['The fallback, with no JIT', '`toSorted`', isFallback('without a JIT'), over('toSorted')],
];

/** A smaller difference would show as 1.0×. */
const isLoss = (speedUp) => speedUp < 1 / 1.05;

const TWO_DIGITS = { minimumSignificantDigits: 2, maximumSignificantDigits: 2 };
export const factor = (value) => `${value.toLocaleString('en', TWO_DIGITS)}×`;

function cellOf(speedUp) {
  if (speedUp === undefined) return '';
  return speedUp >= 1 ? `${factor(speedUp)} faster` : `${factor(1 / speedUp)} slower`;
}

/** For each comparison: the work, the peer, and the speed-up in each run. */
function speedUpsOf(runs, comparisons, combine) {
  return comparisons.map(([work, peer, covers, speedUpOf]) => {
    const speedUps = runs.map(({ results }) => figureFrom(results, covers, speedUpOf, combine));
    if (!speedUps.some(Boolean)) throw new Error(`No result is saved for: ${work}`);
    return { work, peer, speedUps };
  });
}

function comparisonTable(runs, lines, cellFor) {
  return table(
    ['Work', 'Compared with', ...runs.map(({ host }) => host.split('.')[0])],
    lines.map(({ work, peer, speedUps }) => [work, peer, ...speedUps.map(cellFor)]),
  );
}

function lossTable(runs) {
  const losses = speedUpsOf(runs, LOSSES, least).filter(({ speedUps }) => speedUps.some(isLoss));
  return comparisonTable(runs, losses, (speedUp) =>
    speedUp && !isLoss(speedUp) ? 'No loss' : cellOf(speedUp),
  );
}

export const casesOf = (runs, group) =>
  runs.flatMap(({ results }) => results).filter((result) => result.group === group);

export const ACTIONS = {
  click: 'A click on a header',
  'click with a search': 'A click, with a search',
  'typed key': 'A typed key',
};

export const gainOf = (times, contestant, figure) =>
  factor(times[`built-in, ${figure}`] / times[`${contestant}, ${figure}`]);
const timeOf = (times, contestant, figure) => `${Math.round(times[`${contestant}, ${figure}`])} ms`;

function clickTable(runs) {
  const cellFor = (times, click) =>
    `${Math.round(times[`built-in, ${click}`])} → ${timeOf(times, 'ours', click)}, ${gainOf(times, 'ours', click)}`;
  return table(
    ['Page', 'Rows', 'First click', 'Later clicks'],
    casesOf(runs, 'click').map(({ name, rows, times }) => [
      name,
      rows.toLocaleString('en'),
      cellFor(times, 'first'),
      cellFor(times, 'later'),
    ]),
  );
}

function templateTable(runs) {
  return table(
    ['Framework', 'Action', 'Built-in', 'With the filter', 'On a view'],
    casesOf(runs, 'template').flatMap(({ name, times }) =>
      Object.entries(ACTIONS).map(([figure, action]) => [
        name,
        action,
        timeOf(times, 'built-in', figure),
        ...['ours', 'a view'].map(
          (who) => `${timeOf(times, who, figure)}, ${gainOf(times, who, figure)}`,
        ),
      ]),
    ),
  );
}

/** By the names of their markers in the page. Throws if a row has no result. */
export function summaryOf(runs, machine) {
  return {
    gains: `${comparisonTable(runs, speedUpsOf(runs, GAINS, geometricMean), cellOf)}\n\nAll figures are from one run, on ${machine}.`,
    clicks: clickTable(runs),
    templates: templateTable(runs),
    losses: lossTable(runs),
  };
}

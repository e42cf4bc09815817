// The project's speed targets, each a figure worked out from one host's results.

import { brief, table } from './markdown.js';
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
  most,
  named,
  over,
  overAlternative,
} from './ratios.js';

const ownFigure = ({ times }) => times.ours;

// prettier-ignore
const TARGETS = [
  ['First sort of up to 5,000 rows, at once, worst case, against AngularTS', '≥', 0.9, (result) => result.rows <= 5000 && isFirst(result.rows, 'at once')(result), over('AngularTS'), least],
  ['First sort of 42,000 rows, at once, worst case, against AngularTS', '≥', 4, isFirst(42_000, 'at once'), over('AngularTS'), least],
  ['First sort of 42,000 rows, after a second, worst case, against AngularTS', '≥', 10, isFirst(42_000, 'after a second'), over('AngularTS'), least],
  ["A table's first click, worst case, time over a later one", '≤', 1.5, named(/^click: TanStack/), ({ times }) => times['ours, first'] / times['ours, later'], most],
  ['The filter on 1 to 20 rows, worst case, against AngularTS', '≥', 0.9, (result) => result.group === 'short filter' && result.rows <= 20, over('AngularTS'), least],
  ['Cities, against AngularTS', '≥', 15, isCities, over('AngularTS'), geometricMean],
  ['Cities, against the fastest alternative', '≥', 4, isCities, overAlternative, geometricMean],
  ['Integers, worst case, against hpc-algorithms', '≥', 2, isLarge, over('hpc-algorithms'), least],
  ['Doubles, worst case, against a radix sort by hand', '≥', 3, (result) => isLarge(result) && result.name === 'doubles', over('radix by hand'), least],
  ['1,000 rows, against AngularTS', '≥', 10, isThousand, over('AngularTS'), geometricMean],
  ['1,000 rows, against the fastest alternative', '≥', 4, isThousand, overAlternative, geometricMean],
  ['Worst case from 10 rows, against AngularTS', '≥', 1, isBuiltIn, over('AngularTS'), least],
  ['Worst case from 1,000 rows, against lodash', '≥', 1, (result) => isBuiltIn(result) && result.rows >= 1000, over('lodash'), least],
  ['A custom comparator, worst case, against AngularTS', '≥', 1, named(/custom comparator/), over('AngularTS'), least],
  ['A comparator that subtracts, worst case, against AngularTS', '≥', 3, named(/^comparator: orderBy, a sub/), over('AngularTS'), least],
  ['A comparator with `localeCompare`, worst case, against AngularTS', '≥', 3, named(/^comparator: orderBy, localeCompare$/), over('AngularTS'), least],
  ['The same with a locale and options', '≥', 5, named(/^comparator: orderBy.*options/), over('AngularTS'), least],
  ['`compare`, worst case, against `toSorted`', '≥', 3, named(/^comparator: compare, (?!no guess)/), over('toSorted'), least],
  ['The filter on scope proxies, against AngularTS', '≥', 1, named(/^proxies/), over('AngularTS'), geometricMean],
  ['The filter on scope proxies, time over taking the rows out', '≤', 1.5, named(/^proxies/), ({ times }) => times.ours / times['taking the rows out'], geometricMean],
  ['`Intl.Collator`, against `toSorted`', '≥', 4, named(/Collator, ..$/), over('toSorted'), geometricMean],
  ['Natural order, against natural-orderby', '≥', 10, named(/natural/), over('natural-orderby'), least],
  ['`as`, worst case, against parsing once and sorting', '≥', 3, named(/^as:/), over('parse, then sort'), least],
  ['Decimals, worst class, against `toSorted`', '≥', 8, named(/^decimals:/), over('toSorted'), least],
  ['First 50 rows, against sort-then-slice', '≥', 25, named(/^page/), over('sort, then slice'), geometricMean],
  ['First 50 rows, worst case, against a loop', '≥', 0.6, named(/^page/), over('a loop'), least],
  ['A million doubles, against `Float64Array` sort', '≥', 8, named(/^columns: doubles/), over('Float64Array sort'), least],
  ['Arrow: Utf8, against DuckDB-Wasm', '≥', 2, named(/^arrow: Utf8$/), over('DuckDB-Wasm'), least],
  ['Arrow: Utf8 in the default collation, against DuckDB-Wasm', '≥', 1.5, named(/^arrow: Utf8$/), ({ times }) => times['DuckDB-Wasm'] / times['ours, caseless'], least],
  ['Arrow: a dictionary of text, against DuckDB-Wasm', '≥', 8, named(/^arrow: a dictionary of text$/), over('DuckDB-Wasm'), least],
  ['Arrow: int64 or timestamps with nulls, worst case, against DuckDB-Wasm', '≥', 4, named(/^arrow: .*5% null$/), over('DuckDB-Wasm'), least],
  ['Arrow: the first 50 rows, worst case, against DuckDB-Wasm', '≥', 1, named(/^arrow: .*first 50/), over('DuckDB-Wasm'), least],
  ['`sortArray`, against mingo', '≥', 15, named(/^dialects/), ({ times }) => times.mingo / times.mongo, geometricMean],
  ['`sortDocuments` of MongoDB, worst case, against mingo', '≥', 5, named(/^documents/), over('mingo'), least],
  ['`comparator` on numbers, worst case, time over one by hand', '≤', 3, named(/^pairs: numbers/), ({ times }) => times.ours / times['by hand'], most],
  ['`comparator` on Dates, time over one by hand', '≤', 2, named(/^pairs: dates/), ({ times }) => times.ours / times['by hand'], most],
  ['lodash drop-in: the cities, worst case', '≥', 8, named(/^lodash: cities/), over('lodash'), least],
  ['lodash drop-in: short or ordered lists, worst case', '≥', 0.9, named(/^short lodash/), over('lodash'), least],
  ['TanStack Table 9: the cities', '≥', 10, named(/^table 9: cities/), over('own model'), geometricMean],
  ['TanStack Table 8: the cities', '≥', 20, named(/^table 8: cities/), over('own model'), geometricMean],
  ['TanStack Table: 1 to 100 rows, worst case', '≥', 0.9, named(/^table .: a few/), over('own model'), least],
  ["TanStack Table: a column's own `localeCompare`, worst case", '≥', 4, named(/^table .: own.*locale/), over('own model'), least],
  ['Angular Material, from 10,000 rows, worst case', '≥', 8, named(/^material/), over('Material'), least],
  ['A lazy drop-in before its core, from 100 rows, worst case', '≥', 0.9, named(/^lazy/), over('the host'), least],
  ['View: one row changes, worst case, against sorted-btree', '≥', 1, isOneRow, over('sorted-btree'), least],
  ['View: one row changes, worst case, against TanStack DB', '≥', 100, isOneRow, over('TanStack DB'), least],
  ['View: 2,000 of 60,000 rows change, against `Array.prototype.sort`', '≥', 10, named(/^view: 2,000/), over('Array.prototype.sort'), least],
  ['View: back to a column, worst case, against `toSorted`', '≥', 30, named(/^view: back/), over('toSorted'), least],
  ['View: building, worst case, against sorted-btree', '≥', 3, named(/^view: build/), over('sorted-btree'), least],
  ['View: a search, worst case, time over sorted-btree', '≤', 2, named(/^view: search/), ({ times }) => times.ours / times['sorted-btree'], most],
  ['View: WebAssembly bytes a row', '≤', 48, named(/^memory: a view/), ownFigure, most],
  ['WebAssembly bytes a row, from a million rows', '≤', 32, named(/^memory: a sort/), ownFigure, most],
  ['`import` and first sort, ms', '≤', 15, named(/^start-up: import/), ownFigure, most],
  ['`require` and first sort, ms', '≤', 15, named(/^start-up: require/), ownFigure, most],
];

/**
 * `figure` is undefined for a target that these results do not cover. `shortfall` is the factor by
 * which the target is missed, and at most 1 if it is met.
 */
function judge(results) {
  return TARGETS.map(([name, relation, bound, ...rule]) => {
    const figure = figureFrom(results, ...rule);
    const shortfall = relation === '≥' ? bound / figure : figure / bound;
    return { name, goal: `${relation} ${bound}`, figure, shortfall };
  });
}

/** The targets that any of the runs covers, as a table for the terminal. */
export function targetTable(runs) {
  const cell = ({ figure, shortfall }) =>
    shortfall > 1 ? `${brief(figure)}, missed` : brief(figure);
  const byRun = runs.map(({ results }) => judge(results));
  const rows = TARGETS.map((_, i) => byRun.map((verdicts) => verdicts[i]))
    .filter((verdicts) => verdicts.some(({ figure }) => figure !== undefined))
    .map((verdicts) => [verdicts[0].name, verdicts[0].goal, ...verdicts.map(cell)]);
  return table(['Figure', 'Target', ...runs.map(({ host }) => host)], rows);
}

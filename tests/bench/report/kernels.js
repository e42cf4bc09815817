// The last section of docs/figures.md: the core, natively. cpp/bench gives the benchmarks their names.

import { brief, table } from './markdown.js';

const ITEMS = 500_000;
const KERNELS = {
  integers: 'Integers',
  doubles: 'Doubles',
  text: 'Text',
  long_prefix: 'Text with a long prefix',
  caseless: 'Caseless text',
  natural: 'Natural order',
  known_number: 'Natural order, number known',
};
const SORTS = {
  core: 'ours',
  stable_sort: '`std::stable_sort`',
  pdqsort: 'pdqsort',
  vqsort: 'vqsort',
};

const MILLION = 1_000_000;
/** For each table of ours against one peer: its heading, the peer, and each race's title. */
const DUELS = [
  [
    'Rows',
    '`std::ranges::stable_sort`',
    {
      [`by_double/${MILLION}`]: '48 bytes each, by a double',
      [`by_text/${MILLION}`]: '48 bytes each, by text',
      [`by_two_keys/${MILLION}`]: '48 bytes each, by two numbers',
      [`small_by_double/${MILLION}`]: '16 bytes each, by a double',
      'by_double/10': '10,000 lists of ten, 48 bytes each',
      'small_by_double/10': '10,000 lists of ten, 16 bytes each',
    },
  ],
  [
    'The first 50',
    '`std::partial_sort`',
    {
      [`page/${MILLION}`]: 'Doubles',
      [`page_of_text/${MILLION}`]: 'Text',
    },
  ],
  [
    'Arrow arrays',
    "Arrow's `SortIndices`",
    {
      [`int32_to_99_whole/${MILLION}`]: 'int32 from 0 to 99',
      [`int32_to_99_chunks/${MILLION}`]: 'The same, in 16 chunks',
      [`bool_whole/${MILLION}`]: 'Booleans',
      [`rare_bool_whole/${MILLION}`]: 'Booleans, 1% true',
      [`dictionary_whole/${MILLION}`]: 'A dictionary of 1,000 texts',
      [`int64_nulls_chunks/${MILLION}`]: 'int64 with 5% nulls, in 16 chunks',
      [`double_chunks/${MILLION}`]: 'Doubles, in 16 chunks',
      [`utf8_chunks/${MILLION}`]: 'Utf8, in 16 chunks',
    },
  ],
];

export const RACES_IN_THE_MANUAL = [
  ...Object.keys(KERNELS).map((kernel) => `${kernel}/${ITEMS}`),
  ...DUELS.flatMap(([, , races]) => Object.keys(races)),
];

const marked = (title, isLoss) => (isLoss ? `${title} (a loss)` : title);

/** Gives no table for a peer that was not raced. One that ran in several ways counts by its best. */
function duelTables(times) {
  return DUELS.flatMap(([heading, peer, races]) => {
    const rows = Object.entries(races).flatMap(([race, title]) => {
      const ours = times[`${race}/core`];
      if (ours === undefined) return [];
      const rivals = Object.keys(times).filter(
        (name) => name.startsWith(`${race}/`) && name !== `${race}/core`,
      );
      const theirs = Math.min(...rivals.map((name) => times[name]));
      return [[marked(title, theirs < ours), brief(ours), brief(theirs)]];
    });
    return rows.length === 0 ? [] : [table([heading, 'ours', peer], rows)];
  });
}

export function kernelsOf({ results }) {
  const times = Object.fromEntries(results.map((result) => [result.name, result.times.mean]));
  const rows = Object.entries(KERNELS).map(([kernel, title]) => {
    const row = Object.keys(SORTS).map((by) => times[`${kernel}/${ITEMS}/${by}`]);
    const isLoss = row.some((time) => time < row[0]);
    return [marked(title, isLoss), ...row.map(brief)];
  });
  return [
    '## Native kernels',
    `[The C++ library](cpp.md) under Google Benchmark, on ${ITEMS.toLocaleString('en')} items. A peer sorts each key with its index, in one word\n` +
      'where both fit. For natural order they sort the keys that the core makes. In the last row they are told where\nthe one number in each text is, and sort only that.',
    table(['Kernel', ...Object.values(SORTS)], rows),
    'The rest are on a million rows. Text has 10 to 30 letters. `Sort` and its peer both move the rows, and `std::partial_sort` has\n' +
      "the quicker of two ways: on indices, or on keys with their indices. Our times on Arrow's arrays include exporting them.",
    ...duelTables(times),
  ].join('\n\n');
}

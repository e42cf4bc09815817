// The last section of docs/figures.md: the core, natively. cpp/bench gives the benchmarks their names.

import { brief, measuredOn, table } from './markdown.js';

export const KERNELS_HEADING = '## Native kernels';

const ITEMS = 500_000;
const KERNELS = {
  'words/random': 'Words, random',
  'words/few': 'Words, few distinct',
  'words/equal': 'Words, all equal',
  'words/sorted': 'Words, sorted',
  'words/reversed': 'Words, reversed',
  'words/nearly_sorted': 'Words, nearly sorted',
  'words/organ_pipe': 'Words, organ pipe',
  'words/skewed': 'Words, skewed',
  integers: 'Integers',
  doubles: 'Doubles',
  page: 'A page of 50 doubles',
  text: 'Text',
  long_prefix: 'Text with a long prefix',
  caseless: 'Caseless text',
  natural: 'Natural order',
  known_number: 'Natural order, number known',
};
const SORTS = {
  core: 'Core',
  stable_sort: '`std::stable_sort`',
  pdqsort: 'pdqsort',
  vqsort: 'vqsort',
  partial_sort: '`std::partial_sort`',
};
const VIEW_ROWS = [100_000, 1_000_000];
const BATCHES = [1, 1000, 20_000];

function sortTable(times) {
  const rows = Object.entries(KERNELS).map(([kernel, title]) => {
    const row = Object.keys(SORTS).map((by) => times[`${kernel}/${ITEMS}/${by}`]);
    const isLoss = row.some((time) => time < row[0]);
    return [isLoss ? `${title} (a loss)` : title, ...row.map(brief)];
  });
  return table(['Kernel', ...Object.values(SORTS)], rows);
}

function editTable(times) {
  const rows = VIEW_ROWS.flatMap((size) =>
    BATCHES.map((batch) => [
      size.toLocaleString('en'),
      batch.toLocaleString('en'),
      ...['core', 'std::set', 'sorted_vector']
        .map((by) => times[`view/${by}/rows:${size}/batch:${batch}`])
        .map((time) => brief(time && time * 1000)),
    ]),
  );
  return table(['Rows', 'Batch', 'Core', '`std::set`', 'Sorted vector'], rows);
}

/** Undefined unless the run has the core's time for every kernel. */
export function kernelsOf(run) {
  const times = Object.fromEntries(run.results.map((result) => [result.name, result.times.mean]));
  if (!Object.keys(KERNELS).every((kernel) => times[`${kernel}/${ITEMS}/core`])) return undefined;
  return [
    KERNELS_HEADING,
    `[The C++ library](cpp.md) under Google Benchmark, on ${ITEMS.toLocaleString('en')} items. ${measuredOn([run])}`,
    'The rows on words time the radix sort within it. A peer sorts each key with its index, in one word\n' +
      'where both fit. For natural order they sort the keys that the core makes. In the last row they are told where\nthe one number in each text is, and sort only that.',
    sortTable(times),
    "A view's tree beside other ways to keep doubles in order. A step changes the keys of a batch of\n" +
      'rows and reads the first row. These times are in microseconds.',
    editTable(times),
  ].join('\n\n');
}

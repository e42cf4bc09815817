// The last section of docs/figures.md: the core, natively. cpp/bench gives the benchmarks their names.

import { brief, table } from './markdown.js';

export const ITEMS = 500_000;
export const KERNELS = {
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
  core: 'ours',
  stable_sort: '`std::stable_sort`',
  pdqsort: 'pdqsort',
  vqsort: 'vqsort',
  partial_sort: '`std::partial_sort`',
};

export function kernelsOf({ results }) {
  const times = Object.fromEntries(results.map((result) => [result.name, result.times.mean]));
  const rows = Object.entries(KERNELS).map(([kernel, title]) => {
    const row = Object.keys(SORTS).map((by) => times[`${kernel}/${ITEMS}/${by}`]);
    const isLoss = row.some((time) => time < row[0]);
    return [isLoss ? `${title} (a loss)` : title, ...row.map(brief)];
  });
  return [
    '## Native kernels',
    `[The C++ library](cpp.md) under Google Benchmark, on ${ITEMS.toLocaleString('en')} items. A peer sorts each key with its index, in one word\n` +
      'where both fit. For natural order they sort the keys that the core makes. In the last row they are told where\nthe one number in each text is, and sort only that.',
    table(['Kernel', ...Object.values(SORTS)], rows),
  ].join('\n\n');
}

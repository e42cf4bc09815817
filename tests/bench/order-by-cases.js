import { orderBy as toolkitOrderBy } from 'es-toolkit';
import { sort as fastSort } from 'fast-sort';
import lodash from 'lodash';
import { orderBy } from 'orderby-wasm';
import { seeded, shuffled } from '../support/random.js';
import { radixSorted } from './by-hand.js';
import { measure, sameItems } from './measure.js';
import { cityWorkloads, seededWorkloads, smallIntegers } from './workloads.js';

/** Small sorts cycle through this many rows in all, so that no branch predictor learns one input. */
const ROWS_IN_ROTATION = 16_000;

function nearlySorted(sorted, random) {
  const rows = [...sorted];
  for (let swaps = Math.ceil(rows.length / 100); swaps > 0; swaps--) {
    const [i, j] = [random(), random()].map((share) => Math.floor(share * rows.length));
    [rows[i], rows[j]] = [rows[j], rows[i]];
  }
  return rows;
}

const ARRANGEMENTS = {
  shuffled: (rows, _workload, random) => shuffled(rows, random),
  sorted: (rows, workload) => workload.native(rows),
  reversed: (rows, workload) => workload.native(rows).reverse(),
  'nearly sorted': (rows, workload, random) => nearlySorted(workload.native(rows), random),
};

const LIBRARIES = ['AngularTS', 'lodash', 'es-toolkit', 'fast-sort', 'toSorted'];

/** These sort by one number, and their tables of counts cost more than a short list does. */
const RADIX_PEERS = { integers: ['hpc-algorithms', 'radix by hand'], doubles: ['radix by hand'] };
const MIN_RADIX_ROWS = 1000;

/** Each case races only the peers that a figure compares it with, which keeps the run short. */
function peersFor({ numbers }, rows, arrangement) {
  if (rows < MIN_RADIX_ROWS) return ['AngularTS'];
  if (arrangement !== 'shuffled') return ['lodash'];
  return [...(rows === MIN_RADIX_ROWS ? LIBRARIES : []), ...(RADIX_PEERS[numbers] ?? [])];
}

function race(workload, inputs, builtIn, peers) {
  const {
    expression,
    comparator,
    getters,
    directions = getters.map(() => 'asc'),
    native,
    copy,
  } = workload;
  const expected = inputs.map(native);
  const fastSortKeys = getters.map((get, i) => ({ [directions[i]]: get }));
  const runs = {
    ours: (rows) => orderBy(rows, expression, false, comparator),
    AngularTS: (rows) => builtIn(rows, expression, false, comparator),
    lodash: (rows) => lodash.orderBy(rows, getters, directions),
    'es-toolkit': (rows) => toolkitOrderBy(rows, getters, directions),
    'fast-sort': (rows) => fastSort(rows).by(fastSortKeys),
    toSorted: native,
    // It overwrites the array that it is given.
    'hpc-algorithms': (rows) =>
      globalThis.HpcAlgorithms.Sorting.RadixSortLsdUdtUInt32(rows.slice(), getters[0]),
    'radix by hand'(rows) {
      const numbers = new Float64Array(rows.length);
      copy(rows, numbers);
      return radixSorted(rows, numbers);
    },
  };
  const check = (output, i) => sameItems(output, expected[i]);
  return measure(
    ['ours', ...peers].map((name) => ({ name, run: runs[name], check })),
    inputs,
  );
}

function seededCase(workload, rows, arrangement, builtIn) {
  return {
    group: 'orderBy',
    name: workload.name,
    rows,
    arrangement,
    run() {
      const random = seeded(rows);
      const inputs = Array.from({ length: Math.min(Math.ceil(ROWS_IN_ROTATION / rows), 200) }, () =>
        ARRANGEMENTS[arrangement](
          Array.from({ length: rows }, (_, id) => workload.make(random, id)),
          workload,
          random,
        ),
      );
      return race(workload, inputs, builtIn, peersFor(workload, rows, arrangement));
    },
  };
}

export function orderByCases({ cities, builtIn }) {
  const cases = cityWorkloads.map((workload) => ({
    group: 'orderBy',
    name: workload.name,
    rows: cities.length,
    arrangement: 'shuffled',
    run: () =>
      race(workload, [cities], builtIn, [...LIBRARIES, ...(RADIX_PEERS[workload.numbers] ?? [])]),
  }));
  for (const workload of seededWorkloads) {
    for (const arrangement of Object.keys(ARRANGEMENTS))
      cases.push(seededCase(workload, 1000, arrangement, builtIn));
    for (const arrangement of ['shuffled', 'sorted'])
      cases.push(seededCase(workload, 10, arrangement, builtIn));
    if (workload.numbers) cases.push(seededCase(workload, 40_000, 'shuffled', builtIn));
  }
  cases.push(seededCase(smallIntegers, 200_000, 'shuffled', builtIn));
  return cases;
}

import { orderBy as toolkitOrderBy } from 'es-toolkit';
import { sort as fastSort } from 'fast-sort';
import lodash from 'lodash';
import { orderBy } from 'orderby-wasm';
import { seeded, shuffled } from '../support/random.js';
import { radixSorted } from './by-hand.js';
import { floorMemory, gather } from './floor.js';
import { measure, sameItems } from './measure.js';
import { cityWorkloads, seededWorkloads, smallIntegers } from './workloads.js';

/** Small sorts cycle through this many rows in all, so that no branch predictor learns one input. */
const ROWS_IN_ROTATION = 16_000;
const MAX_TEXT_UNITS = 110;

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

/** Each case races only the peers that a target compares it with, which keeps the run short. */
const ALL_PEERS = ['AngularTS', 'lodash', 'es-toolkit', 'fast-sort', 'toSorted'];
const PEERS_ON_ORDERED_INPUT = ['AngularTS', 'lodash'];

/** These sort by one number, and their tables of counts cost more than a short list does. */
const RADIX_PEERS = { integers: ['hpc-algorithms', 'radix by hand'], doubles: ['radix by hand'] };
const MIN_RADIX_ROWS = 1000;

function allPeersFor({ numbers }, rows) {
  return numbers && rows >= MIN_RADIX_ROWS ? [...ALL_PEERS, ...RADIX_PEERS[numbers]] : ALL_PEERS;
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
  const permutations = new Map(
    inputs.map((rows, i) => {
      const positions = new Map(rows.map((row, position) => [row, position]));
      return [rows, Uint32Array.from(expected[i], (row) => positions.get(row))];
    }),
  );
  const memory = floorMemory(inputs[0].length, Math.min(inputs[0].length * MAX_TEXT_UNITS, 4e8));
  const fastSortKeys = getters.map((get, i) => ({ [directions[i]]: get }));
  const runs = {
    ours: (rows) => orderBy(rows, expression, false, comparator),
    floor(rows) {
      copy(rows, memory);
      return gather(rows, permutations.get(rows));
    },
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
      copy(rows, { numbers });
      return radixSorted(rows, numbers);
    },
  };
  const check = (output, i) => sameItems(output, expected[i]);
  return measure(
    ['ours', 'floor', ...peers].map((name) => ({ name, run: runs[name], check })),
    inputs,
  );
}

function seededCase(workload, rows, arrangement, builtIn, group = 'orderBy') {
  return {
    group,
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
      const peers =
        arrangement === 'shuffled' ? allPeersFor(workload, rows) : PEERS_ON_ORDERED_INPUT;
      return race(workload, inputs, builtIn, group === 'scaling' ? [] : peers);
    },
  };
}

export function orderByCases({ cities, builtIn, huge }) {
  const cases = cityWorkloads.map((workload) => ({
    group: 'orderBy',
    name: workload.name,
    rows: cities.length,
    arrangement: 'shuffled',
    run: () => race(workload, [cities], builtIn, allPeersFor(workload, cities.length)),
  }));
  for (const workload of seededWorkloads) {
    for (const rows of [40_000, 1000, 100, 10])
      cases.push(seededCase(workload, rows, 'shuffled', builtIn));
    for (const arrangement of ['sorted', 'reversed', 'nearly sorted']) {
      for (const rows of [40_000, 1000, 10])
        cases.push(seededCase(workload, rows, arrangement, builtIn));
    }
  }
  const [, doubles, , shortText] = seededWorkloads;
  for (const workload of [smallIntegers, doubles])
    cases.push(seededCase(workload, 200_000, 'shuffled', builtIn));
  cases.push(seededCase(doubles, 1_000_000, 'shuffled', builtIn));
  for (const workload of [doubles, shortText]) {
    for (const rows of huge ? [1e5, 1e6, 1e7] : [1e5, 1e6])
      cases.push(seededCase(workload, rows, 'shuffled', builtIn, 'scaling'));
  }
  return cases;
}

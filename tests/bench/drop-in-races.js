// A drop-in for lodash or TanStack Table beside what it replaces. The caller gives its eager or its lazy form.

import _ from 'lodash';
import { measure, measureSteps, sameItems } from './measure.js';

export const ORDERS = {
  population: [['population'], ['asc']],
  name: [['name'], ['asc']],
  'country, -population': [
    ['country', 'population'],
    ['asc', 'desc'],
  ],
};

/** A short table is sorted several times in a step, to make that long enough to time. */
const ROWS_PER_STEP = 5000;

export function lodashRace(orderBy, inputs, [names, orders]) {
  const expected = inputs.map((rows) => _.orderBy(rows, names, orders));
  const contestants = Object.entries({ ours: orderBy, lodash: _.orderBy }).map(([name, sort]) => ({
    name,
    run: (rows) => sort(rows, names, orders),
    check: (output, input) => sameItems(output, expected[input]),
  }));
  return measure(contestants, inputs);
}

/** Each step flips the first column, as a click on its header does. The own model goes first. */
export function tableRace({ tableOf, ownModel }, ourModel, data, [ids, orders], sortFns = {}) {
  const columns = ids.map((id) => ({
    accessorKey: id,
    ...(sortFns[id] && { sortFn: sortFns[id] }),
  }));
  const expected = [];
  // An odd number, so that every call turns the order round.
  const calls = Math.floor(ROWS_PER_STEP / (data.length + 10)) | 1;
  const stepsOf = (model) => {
    const table = tableOf(model, { data, columns });
    let step = 0;
    return () => {
      const flip = step++ % 2;
      const sort = (desc) => {
        table.setSorting(ids.map((id, i) => ({ id, desc: i ? orders[i] === 'desc' : desc })));
        return table.getSortedRowModel();
      };
      return {
        calls,
        run() {
          for (let left = calls - 1; left > 0; left--) sort((flip + left) % 2 === 1);
          return sort(flip === 1);
        },
        check: ({ rows, flatRows }) => {
          const originals = rows.map(({ original }) => original);
          return sameItems(rows, flatRows) && sameItems(originals, (expected[flip] ??= originals));
        },
      };
    };
  };
  const contestants = { 'own model': stepsOf(ownModel), ours: stepsOf(ourModel) };
  return measureSteps(
    contestants,
    calls > 1 ? { warmUps: 10, rounds: 21 } : { warmUps: 2, rounds: data.length > 100_000 ? 3 : 5 },
  );
}

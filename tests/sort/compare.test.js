// `compare` on long lists.

import { jest } from '@jest/globals';
import { sort } from 'orderby-wasm';
import { sortedView } from 'orderby-wasm/view';
import { counted, FAMILIAR, INCONSISTENT, UNFAMILIAR, valuesFrom } from '../support/comparators.js';
import { errorOf, expectSameOrder } from '../support/expectations.js';

const ROWS = 4000;

const rowsOf = (make) => valuesFrom(make, ROWS).map((a, id) => ({ id, name: `row ${id}`, a }));
const ofRows = (compare) => (x, y) => compare(x.a, y.a);

test.each(Object.entries({ ...FAMILIAR, ...UNFAMILIAR }))(
  '%s gives the order of toSorted',
  (_, [make, compare]) => {
    const rows = rowsOf(make);
    const expected = rows.toSorted(ofRows(compare));
    expectSameOrder(sort(rows, { compare: ofRows(compare) }), expected);
    const [present, missing] = [true, false].map((is) =>
      rows.filter(({ a }) => (a !== null) === is),
    );
    expectSameOrder(
      sort(rows, { by: 'a', compare, direction: 'desc' }),
      present.sort((x, y) => compare(y.a, x.a)).concat(missing),
    );
  },
);

test.each(Object.entries(FAMILIAR))(
  '%s takes few calls, of values or of rows',
  (_, [make, compare]) => {
    const rows = rowsOf(make);
    const counting = counted(compare);
    sort(rows, { by: 'a', compare: counting });
    sort(rows, { compare: ofRows(counting) });
    sortedView(rows, { by: 'a', compare: counting }).at(0);
    expect(counting.calls).toBeLessThan(3 * 2 * ROWS);
  },
);

// With no guess, the leading rows are compared as neighbours and the engine sorts the rest. Then rows
// that end up side by side and compare as equal go back into the order of the input.
function unguessed(rows, compare) {
  const hasEqual = new Set();
  const noting = (x, y) => compare(x, y) || (hasEqual.add(x).add(y), 0);
  const groups = [];
  rows.toSorted(noting).forEach((row, i, all) => {
    const ties = hasEqual.has(row) && hasEqual.has(all[i - 1]) && !compare(all[i - 1], row);
    if (ties) groups.at(-1).push(row);
    else groups.push([row]);
  });
  return groups.flatMap((group) => group.sort((x, y) => x.id - y.id));
}

test.each(Object.entries(INCONSISTENT).filter(([name]) => !/^a > b( \? 1 : 0)?$/.test(name)))(
  '%s is noticed, and sorted with no guess',
  (_, [make, compare]) => {
    const rows = rowsOf(make);
    expectSameOrder(sort(rows, { compare: ofRows(compare) }), unguessed(rows, ofRows(compare)));
  },
);

test('a comparator that returns booleans still warns', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  expect(sort(rowsOf(FAMILIAR.subtraction[0]), { compare: (x, y) => x.a > y.a })).toHaveLength(
    ROWS,
  );
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/returns booleans/)]]);
  warn.mockRestore();
});

test('a comparator of two fields, and a key after one', () => {
  const rows = rowsOf(FAMILIAR.states[0]).map((row) => ({ ...row, size: (row.id * 7919) % 500 }));
  const compare = (x, y) => x.size - y.size || y.a.localeCompare(x.a);
  expectSameOrder(
    sort(rows, [{ compare }, '-id']),
    rows.toSorted((x, y) => compare(x, y) || y.id - x.id),
  );
});

test('it is given only values from the list, and no getter runs that it does not ask for', () => {
  const getter = jest.fn();
  const rows = rowsOf(FAMILIAR.localeCompare[0]).map((row) =>
    Object.defineProperty(row, 'lazy', { get: getter, enumerable: true }),
  );
  const given = new Set(rows);
  sort(rows, { compare: (x, y) => (given.add(x).add(y), x.a.localeCompare(y.a)) });
  expect([given.size, getter.mock.calls.length]).toEqual([ROWS, 0]);
});

test('its error passes through, and it may sort by itself', () => {
  const values = valuesFrom(FAMILIAR.subtraction[0], ROWS);
  const failure = new Error('stop');
  const compare = counted((a, b) => {
    if (compare.calls === ROWS / 2) throw failure;
    if (compare.calls % 1000 === 0) sort(values);
    return a - b;
  });
  expect(errorOf(() => sort(values, { compare }))).toBe(failure);
  expect(sort(values, { compare })).toEqual(values.toSorted((a, b) => a - b));
});

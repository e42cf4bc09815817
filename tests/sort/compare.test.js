// `compare` on long lists.

import { jest } from '@jest/globals';
import { sort } from 'orderby-wasm';
import { sortedView } from 'orderby-wasm/view';
import {
  counted,
  FAMILIAR,
  INCONSISTENT,
  listsWithBlanks,
  OF_SEVERAL_FIELDS,
  TEAMS,
  UNFAMILIAR,
  valuesFrom,
} from '../support/comparators.js';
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

test.each(Object.entries(INCONSISTENT).filter(([name]) => name !== 'a > b'))(
  '%s gives the order of toSorted too',
  (_, [make, compare]) => {
    const rows = rowsOf(make);
    expectSameOrder(sort(rows, { compare: ofRows(compare) }), rows.toSorted(ofRows(compare)));
  },
);

test.each(Object.entries(OF_SEVERAL_FIELDS))('so does a blank in %s', (_, fields) => {
  const { compare } = fields;
  for (const rows of listsWithBlanks(fields, 60))
    expectSameOrder(sort(rows, { compare }), rows.toSorted(compare));
});

test('and a blank between two rows that it ties with', () => {
  const { rows, compare } = TEAMS;
  const team = sort(rows, { compare }).filter(({ a }) => a === rows[3400].a);
  expect(team.map(({ score }) => score)).toEqual([undefined, 22, 33, 69, 94]);
});

test.each([
  [[90, undefined, undefined, 10]],
  [[undefined, 90, undefined, 10]],
  [[5, 90, undefined, 10]],
])('the scores %j of the only rows that share a team are checked against each other', (scores) => {
  const rows = Array.from({ length: ROWS }, (_, i) => ({ a: (i * 7919) % ROWS, score: 0 }));
  for (let start = 100; start < ROWS; start += 400) {
    const list = rows.slice();
    scores.forEach((score, i) => (list[start + 90 * i] = { a: 77.5, score }));
    expectSameOrder(sort(list, { compare: TEAMS.compare }), list.toSorted(TEAMS.compare));
  }
});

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

test('a getter that only some rows have is not run for a field that does not matter', () => {
  const getter = jest.fn();
  const rows = valuesFrom((random) => ({ lazy: 0, a: random() }), ROWS);
  for (let i = 0; i < ROWS; i++)
    if (rows[i].a > 0.5) Object.defineProperty(rows[i], 'lazy', { get: getter });
  const compare = counted((x, y) => x.a - y.a);
  sort(rows, { compare });
  expect([compare.calls < 2 * ROWS, getter.mock.calls.length]).toEqual([true, 0]);
});

test('a field that is read only for the guess may throw', () => {
  const rows = valuesFrom((random) => random(), ROWS).map((a) => ({ copy: a, a }));
  Object.defineProperty(rows[7], 'copy', { get: () => rows.no.such });
  const compare = (x, y) => x.a - y.a;
  expectSameOrder(sort(rows, { compare }), rows.toSorted(compare));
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

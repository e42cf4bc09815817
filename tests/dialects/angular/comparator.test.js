/** @jest-environment jsdom */

// Long lists with a custom comparator, against the built-in filter.

import { init, orderBy } from 'orderby-wasm';
import { register } from 'orderby-wasm/angular';
import {
  counted,
  FAMILIAR,
  INCONSISTENT,
  listsWithBlanks,
  OF_SEVERAL_FIELDS,
  TEAMS,
  UNFAMILIAR,
  valuesFrom,
} from '../../support/comparators.js';
import { errorOf, expectSameOrder } from '../../support/expectations.js';
import { filterOf, loadAngularJs, loadAngularTs } from '../../support/hosts.js';

const ROWS = 4000;

await init();
const angularTs = await loadAngularTs();
const builtInOfAngularTs = filterOf(await loadAngularTs());
const angularJs = loadAngularJs();

const rowsOf = (make) => valuesFrom(make, ROWS).map((a, id) => ({ id, a, few: id % 7 }));

/** Rows that tie come back as their indices, which most comparators of values cannot take. */
const ofValues = (compare, rows) => (x, y) =>
  x.value === x.index && y.value === y.index && rows[x.index].a !== x.value
    ? 0
    : compare(x.value, y.value);

/** The comparator in the hosts' own documentation goes by index unless it gets two strings. */
const inLocale = (x, y) =>
  x.type === 'string' && y.type === 'string'
    ? x.value.localeCompare(y.value)
    : x.index < y.index
      ? -1
      : 1;

describe.each([
  ['orderBy', orderBy, builtInOfAngularTs],
  ['the filter in AngularTS', filterOf(angularTs, [register(angularTs)]), builtInOfAngularTs],
  ['the filter in AngularJS', filterOf(angularJs, [register(angularJs)]), filterOf(angularJs)],
])('%s', (_, ours, builtIn) => {
  const expectAgreement = (...args) => expectSameOrder(ours(...args), builtIn(...args));

  test.each(Object.entries({ ...FAMILIAR, ...UNFAMILIAR, ...INCONSISTENT }))(
    'the order under %s',
    (_, [make, compare]) => {
      const rows = rowsOf(make);
      expectAgreement(rows, 'a', false, ofValues(compare, rows));
      expectAgreement(rows, (row) => row.a, true, ofValues(compare, rows));
    },
  );

  test.each(Object.entries(OF_SEVERAL_FIELDS))('whole rows, with a blank in %s', (_, fields) => {
    const compare = (x, y) => (x.type === 'number' ? 0 : fields.compare(x.value, y.value));
    for (const rows of listsWithBlanks(fields, 4)) expectAgreement(rows, '', false, compare);
  });

  test('a blank between two rows that it ties with, given whole or looked up by index', () => {
    const { rows, compare } = TEAMS;
    expectAgreement(rows, '', true, (x, y) => compare(x.value, y.value));
    expectAgreement(rows, 'a', false, (x, y) => compare(rows[x.index], rows[y.index]));
  });

  test.each(Object.entries(FAMILIAR))('%s takes few calls', (_, [make, compare]) => {
    const rows = rowsOf(make);
    const counting = counted(compare);
    ours(rows, '-a', false, ofValues(counting, rows));
    expect(counting.calls).toBeLessThan(2 * ROWS);
  });

  test.each([
    ['as numbers, descending', (x, y) => y.value - x.value],
    ['as text', (x, y) => String(x.value).localeCompare(String(y.value))],
    ['by index', (x, y) => x.value - y.value || y.index - x.index],
  ])('several keys, and the indices of rows that tie, compare %s', (_, compare) => {
    const rows = rowsOf((random) => Math.floor(random() * 900));
    delete rows[5];
    for (const keys of [['few'], ['few', '-a'], ['a', 'few', 'id']])
      for (const reverse of [false, true]) expectAgreement(rows, keys, reverse, compare);
  });

  test.each([0, 1, ROWS >> 1, ROWS - 2, ROWS - 1])(
    "the hosts' own example, with a null in row %i",
    (row) => {
      const rows = rowsOf(FAMILIAR.localeCompare[0]);
      expectAgreement(rows, ['a', 'few'], false, inLocale);
      rows[row].a = null;
      expectAgreement(rows, 'a', false, inLocale);
    },
  );

  test('rows that are in order cost no more calls than with the built-in filter', () => {
    const rows = rowsOf((_, row) => row);
    const counting = counted((x, y) => x.value - y.value);
    expectSameOrder(ours(rows, 'a', false, counting), rows);
    expect(counting.calls).toBeLessThan(1.1 * ROWS);
  });

  test('a list of 256 rows gets the same calls', () => {
    const callsOf = (filter) => {
      const calls = [];
      const rows = rowsOf(FAMILIAR.subtraction[0]).slice(0, 256);
      filter(rows, 'a', false, (x, y) => (calls.push(x, y), x.value - y.value));
      return calls;
    };
    expect(callsOf(ours)).toEqual(callsOf(builtIn));
  });

  test.each([1, 100, ROWS])('an error in call %i passes through', (failing) => {
    const failure = new Error('stop');
    let calls = 0;
    const compare = (x, y) => {
      if (++calls === failing) throw failure;
      return x.value - y.value;
    };
    const rows = rowsOf(FAMILIAR.subtraction[0]);
    expect(errorOf(() => ours(rows, 'a', false, compare))).toBe(failure);
    expectAgreement(rows, 'a', false, compare);
  });

  test('a comparator fails only if it does under the built-in filter', () => {
    const compare = (x, y) => x.value.localeCompare(y.value);
    const texts = valuesFrom((random) => random().toString(36), ROWS);
    // The engine never gives the first row as the first argument.
    expectAgreement(texts.with(0, null), '', false, compare);
    expect(() => ours(texts.with(9, null), '', false, compare)).toThrow(/null/);
    expect(() => ours(texts.with(9, texts[0]), '', false, compare)).toThrow(/not a function/);
  });
});

// sortAsync gives what sort gives.

import { jest } from '@jest/globals';
import fc from 'fast-check';
import { sort } from 'orderby-wasm';
import { sortAsync } from 'orderby-wasm/async';
import { keyChooser, pool } from '../support/every-key.js';
import { deepFreeze, errorOf, expectSameOrder } from '../support/expectations.js';
import { randomText, seeded } from '../support/random.js';
import { useClock } from '../support/slice-clock.js';

const clock = useClock();
beforeEach(() => jest.spyOn(console, 'warn').mockImplementation(() => undefined));

const expectAsSort = async (...args) => expectSameOrder(await sortAsync(...args), sort(...args));
const rowsOf = (length, valueOf) => Array.from({ length }, (_, id) => ({ id, a: valueOf(id) }));

test('on every kind of value, key and page, in short batches and in long ones', () =>
  fc.assert(
    fc.asyncProperty(pool, pool, pool, fc.nat(), async (a, b, c, seed) => {
      const random = seeded(seed);
      const pick = (...choices) => choices[Math.floor(random() * choices.length)];
      const { anyKeys, anyOptions } = keyChooser(pick);
      const length = pick(0, 1, 2, 70, 4096, 4097, 4097, 5000, 8300);
      const rare = pick(0, 0, 0.5);
      const valueOf = (values) => (random() < rare ? random() : pick(...values));
      const rows = Array.from({ length }, () => ({ a: valueOf(a), b: valueOf(b), c: valueOf(c) }));
      const anyCount = () => pick(undefined, 0, 1, 50, Math.floor(random() * 1.1 * length));
      const page = pick({}, {}, { offset: anyCount(), limit: anyCount() });
      clock.tick = pick(0, 10);
      await expectAsSort(rows, anyKeys(), { ...anyOptions(), ...page });
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 8) },
  ));

describe.each([0, 10])('where a step takes %d ms', (tick) => {
  const random = seeded(1);
  const LENGTH = 40_000;
  beforeEach(() => (clock.tick = tick));

  test.each([
    ['distinct', () => random()],
    ['all equal', () => 7],
    ['all missing', () => null],
    ['of five kinds', () => Math.floor(random() * 5)],
    ['rising', (id) => id],
    ['falling', (id) => -id],
    ['in a saw', (id) => id % 4096],
    ['equal but for a few', (id) => (id % 9973 === 1 ? random() : 0.5)],
    ['numbers, and from halfway text', (id) => (id < LENGTH / 2 ? random() : `${random()}`)],
    ['missing until near the end', (id) => (id < LENGTH - 9 ? undefined : new Date(-id))],
    ['text with a long prefix', () => 'p'.repeat(20) + randomText(random, 'aAb', 0, 8)],
  ])('keys that are %s', async (_, valueOf) => {
    const rows = rowsOf(LENGTH, valueOf);
    await expectAsSort(rows, '-a');
    await expectAsSort(rows, ['a', '-id']);
    await expectAsSort(rows, (row) => row.a, { nulls: 'first' });
    await expectAsSort(rows.map(({ a }) => a));
  });

  test.each([
    [0, 50],
    [4000, 96],
    [4000, 97],
    [0, 20_000],
    [17_000, 1],
    [39_999, 5],
    [40_000, 5],
    [9000, undefined],
  ])('the page from %d of %p rows', (offset, limit) =>
    expectAsSort(
      rowsOf(LENGTH, () => Math.floor(random() * 3000)),
      '-a',
      { offset, limit },
    ),
  );
});

test('on more than a million rows', async () => {
  const random = seeded(2);
  await expectAsSort(Array.from({ length: 1_200_000 }, () => Math.floor(random() * 1e5)));
});

test('on any collection, which stays as it is', async () => {
  const numbers = Array.from({ length: 9000 }, (_, i) => (i * 7919) % 9000);
  const holey = numbers.slice();
  delete holey[3];
  class List extends Array {}
  for (const rows of [deepFreeze(numbers), holey, new Set(numbers), Int16Array.from(numbers)])
    await expectAsSort(rows, '-');
  await expectAsSort({ ...numbers, length: 9000 });
  expect((await sortAsync(List.from(numbers))).constructor).toBe(Array);
  expect(Object.keys(await sortAsync(holey))).toHaveLength(9000);
});

test('a Date stays a Date for `compare`, `order` and `missing`', async () => {
  const rows = rowsOf(9000, (id) => new Date(id % 7));
  await expectAsSort(rows, { by: 'a', compare: (a, b) => b.getTime() - a.getTime() });
  await expectAsSort(rows, { by: 'a', order: [new Date(3), 5] });
  await expectAsSort(rows, (row) => row.a, { missing: [new Date(2), 4] });
});

test('a path means what any one row has', async () => {
  const rows = rowsOf(20_000, () => 0).map(({ id }) => ({ id, 'a.b': -id, '-c': id % 9 }));
  await expectAsSort(rows, 'a.b');
  await expectAsSort(rows, '-c');
  Object.assign(rows[19_998], { a: { b: 1 }, c: 1 });
  await expectAsSort(rows, 'a.b');
  await expectAsSort(rows, '-c');
});

describe('a compare that is not consistent', () => {
  const random = seeded(4);
  const rows = rowsOf(30_000, () => Math.floor(random() * 40));

  test.each([
    ['at random', () => random() - 0.5],
    ['always below', () => -1],
    ['by booleans', (a, b) => a > b],
    ['in a circle', (a, b) => ((a - b + 42) % 3) - 1],
  ])('keeps every row when it answers %s', async (_, compare) => {
    expectSameOrder(sort(await sortAsync(rows, { by: 'a', compare }), 'id'), rows);
  });

  test('still sorts when it only never ties', async () => {
    const sorted = await sortAsync(rows, { by: 'a', compare: (a, b) => (a > b ? 1 : -1) });
    const keysOf = (list) => list.map(({ a }) => a);
    expectSameOrder(keysOf(sorted), keysOf(sort(rows, 'a')));
    expectSameOrder(sort(sorted, 'id'), rows);
  });
});

describe('reading', () => {
  const rows = rowsOf(20_000, (id) => (id * 7919) % 20_000);

  test.each([{}, { limit: 3 }, { offset: 30_000 }])(
    'with %j, functions are called as by sort',
    async (page) => {
      const callsBy = async (sortRows) => {
        const calls = [];
        const keys = [1, -1].map((sign) => (row) => calls.push(sign * (row.id + 1)) && row.a);
        await sortRows(rows, keys, page);
        return calls;
      };
      expectSameOrder(await callsBy(sortAsync), await callsBy(sort));
    },
  );

  test('a later path is not read where no rows tie', () => {
    const guarded = rows.map(({ a }) => ({
      a,
      get b() {
        throw new Error('It was read');
      },
    }));
    return expectAsSort(guarded, ['a', 'b']);
  });
});

describe('errors', () => {
  const rows = rowsOf(9000, (id) => -id);
  const failOn = (bad) => (row) => {
    if (row.id >= bad) throw new RangeError(`Row ${row.id}`);
  };
  const endless = [];
  endless.push(endless);

  test.each([
    ['rows that are no list', [7]],
    ['too many rows', [{ length: 2 ** 32 - 1 }]],
    ['a bad key', [rows, [null]]],
    ['a bad direction', [rows, { direction: 'up' }]],
    ['a bad limit', [rows, 'a', { limit: -1 }]],
    ['bad options', [rows, 'a', 'desc']],
    ['a function that throws', [rows, failOn(5000)]],
    ['two that throw', [rows, [failOn(10), failOn(5000)]]],
    ['a compare that throws', [rows, { by: 'a', compare: () => failOn(0)(rows[0]) }]],
    ['a value that holds itself', [[...rows, { a: endless }], 'a']],
  ])('%s reject as sort throws, and the next call works', async (_, args) => {
    const { name, code, message } = errorOf(() => sort(...args));
    const error = await sortAsync(...args).catch((reason) => reason);
    expect([error.name, error.code, error.message]).toEqual([name, code, message]);
    await expectAsSort(rows, 'a');
  });

  test.each([
    [{ signal: new AbortController() }, 'signal must be an AbortSignal'],
    [{ onProgress: true }, 'onProgress must be a function'],
    [{ onprogress() {} }, 'signal, onProgress'],
  ])('the options %p are refused', (options, mention) =>
    expect(sortAsync([], 'a', options)).rejects.toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringContaining(mention),
    }),
  );
});

// What happens between the slices. The clock is made up, so nothing here is timed.

import { sort } from 'orderby-wasm';
import { sortAsync } from 'orderby-wasm/async';
import { sortedView } from 'orderby-wasm/view';
import { expectSameOrder } from '../support/expectations.js';
import { randomText, seeded } from '../support/random.js';
import { eachTurn, useClock } from '../support/slice-clock.js';

const clock = useClock();
const random = seeded(1);
const newRows = (length) => Array.from({ length }, (_, id) => ({ id, a: random() }));
const rows = newRows(60_000);
const sorted = sort(rows, 'a');

/** The most made-up time that passes in one turn of the event loop, and all of it. */
async function pausesOf(start) {
  let [last, longest] = [0, 0];
  await eachTurn(start, () => {
    longest = Math.max(longest, clock.time - last);
    last = clock.time;
  });
  return { longest, total: clock.time };
}

describe('a pause is a small share of the work', () => {
  const collator = new Intl.Collator('en');
  const costing = (ms, work) => (a, b) => ((clock.time += ms), work(a, b));
  const compare = costing(0.001, collator.compare);
  const LENGTH = 160_000;

  describe.each([
    ['distinct', () => randomText(random, 'abcdefgh', 8, 8)],
    ['all equal', () => 'same'],
    ['of five kinds', () => randomText(random, 'abcde', 1, 1)],
    ['alike for long', () => 'p'.repeat(40) + randomText(random, 'abcdefgh', 8, 8)],
  ])('with keys that are %s', (_, textOf) => {
    class Row {
      text = textOf();
      get slow() {
        clock.time += 0.001;
        return this.text;
      }
    }
    const list = Array.from({ length: LENGTH }, () => new Row());

    test.each([
      ['a slow getter', 'slow'],
      ['a collator', { by: 'slow', collation: { compare } }],
      ['a comparator', { by: 'text', compare }],
    ])('under %s', async (_, key) => {
      const { longest, total } = await pausesOf(() => sortAsync(list, key));
      expect(longest).toBeLessThan(total / 12);
    });
  });

  test('while all rows are searched for a path', async () => {
    const row = new Proxy({}, { get: () => void (clock.time += 0.001) });
    const { longest, total } = await pausesOf(() => sortAsync(new Array(LENGTH).fill(row), '-a'));
    expect(longest).toBeLessThan(total / 12);
  });
});

test.each([1, 5])(
  '%d sorts by a slow function take about 8 ms between them at a time',
  async (count) => {
    const slow = (row) => ((clock.time += 0.01), row.a);
    const start = () => Array.from({ length: count }, () => sortAsync(rows.slice(0, 9000), slow));
    const running = start();
    // Each call takes a first slice of its own.
    clock.time = 0;
    const { longest } = await pausesOf(() => Promise.all(running));
    expect(longest).toBeGreaterThan(4);
    expect(longest).toBeLessThan(10);
  },
);

test('a short list is sorted in the first slice, even on a slow machine', async () => {
  clock.tick = 100;
  let turns = 0;
  await eachTurn(
    () => sortAsync(rows.slice(0, 4000), ['a', '-id']),
    () => turns++,
  );
  expect(turns).toBe(1);
});

describe('onProgress', () => {
  test.each([
    ['a path', 'a', {}],
    ['functions', [(row) => row.id % 3, (row) => row.a], {}],
    ['a first page', 'a', { limit: 9 }],
    ['a later page', 'a', { offset: 9000, limit: 20_000 }],
  ])('rises to 1 for %s', async (_, keys, page) => {
    clock.tick = 10;
    const fractions = [0];
    await sortAsync(rows, keys, { ...page, onProgress: (fraction) => fractions.push(fraction) });
    const rises = fractions.slice(1).map((fraction, i) => fraction - fractions[i]);
    expect(Math.min(...rises)).toBeGreaterThan(0);
    expect(Math.max(...rises)).toBeLessThan(0.2);
    expect(fractions.at(-1)).toBe(1);
  });

  test('gets 1 for no rows, and an error of its own rejects', async () => {
    const onProgress = (fraction) => {
      throw new Error(`At ${fraction}`);
    };
    await expect(sortAsync([], 'a', { onProgress })).rejects.toThrow('At 1');
  });
});

describe('signal', () => {
  test('that is aborted already rejects before any row is read', async () => {
    const signal = AbortSignal.abort();
    const unread = { [Symbol.iterator]: () => expect('the rows').toBe('unread') };
    await expect(sortAsync(unread, 'a', { signal })).rejects.toBe(signal.reason);
  });

  test.each([0.01, 0.3, 0.9])(
    'aborted at %d rejects in the next turn, with no more work',
    async (at) => {
      clock.tick = 10;
      const controller = new AbortController();
      const { signal } = controller;
      let [done, lateTurns, lateCalls] = [0, 0, 0];
      const compare = (a, b) => ((lateCalls += signal.aborted), a - b);
      const onProgress = (fraction) => (done = fraction);
      const outcome = eachTurn(
        () => sortAsync(rows, { by: 'a', compare }, { signal, onProgress }),
        () => (signal.aborted ? lateTurns++ : done >= at && controller.abort('Another click')),
      );
      await expect(outcome).rejects.toBe('Another click');
      expect({ lateTurns, lateCalls }).toEqual({ lateTurns: 1, lateCalls: 0 });
      expectSameOrder(await sortAsync(rows, 'a', { signal: null }), sorted);
    },
  );

  test('aborted in the last step still rejects', async () => {
    const controller = new AbortController();
    const key = () => controller.abort('Late');
    await expect(sortAsync([1], key, { signal: controller.signal })).rejects.toBe('Late');
  });
});

describe('meanwhile', () => {
  beforeEach(() => (clock.tick = 10));

  test('the list, the keys and the options can change', async () => {
    const [list, keys, missing] = [rows.slice(), [(row) => row.a], [rows[5].a]];
    const expected = sort(list, keys, { missing });
    const result = sortAsync(list, keys, { missing });
    list.length = keys.length = missing.length = 0;
    expectSameOrder(await result, expected);
  });

  test.each([{}, { limit: 3000 }])(
    'with %j, keys can change and no row is lost or doubled',
    async (page) => {
      const list = newRows(30_000);
      const change = () => {
        for (const row of list) row.a = random() < 0.1 ? `${random()}` : Math.floor(random() * 9e3);
      };
      const result = await eachTurn(() => sortAsync(list, ['a', '-a'], page), change);
      expect([result.length, new Set(result).size]).toEqual(
        new Array(2).fill(page.limit ?? 30_000),
      );
    },
  );

  test('sorts, views and other calls can run', async () => {
    const view = sortedView([], '-');
    const short = rows.slice(0, 600);
    const expected = short.toSorted((a, b) => a.a - b.a);
    let turns = 0;
    const results = await eachTurn(
      () =>
        Promise.all(['a', '-a', (row) => sort([row.a, 2])[0]].map((key) => sortAsync(rows, key))),
      () => {
        view.upsert([++turns]);
        expectSameOrder(sort(short, 'a'), expected);
      },
    );
    [sorted, sorted.toReversed(), sorted].forEach((order, i) => expectSameOrder(results[i], order));
    expect([view.size, view.at(0)]).toEqual([turns, turns]);
  });
});

import { jest } from '@jest/globals';
import { sort } from 'orderby-wasm';
import { sortedView } from 'orderby-wasm/view';
import {
  deepFreeze,
  errorOf,
  expectError,
  expectSameOrder,
  idsOf,
} from '../support/expectations.js';
import { seeded } from '../support/random.js';

const rowsOf = (...prices) => prices.map((price, id) => ({ id, price }));
const viewOf = (...prices) => sortedView(rowsOf(...prices), 'price', { id: 'id' });

describe('reading', () => {
  const indices = [undefined, null, NaN, '2', 1.9, -1.9, 0, -0, 3, 4, -4, -5, Infinity, -Infinity];
  const [view, array] = [sortedView([4, 2, 3, 1]), [1, 2, 3, 4]];

  test('at and slice take indices as an array does', () => {
    for (const begin of indices) {
      expect(view.at(begin)).toBe(array.at(begin));
      for (const end of indices) expect(view.slice(begin, end)).toEqual(array.slice(begin, end));
    }
  });

  test('a slice belongs to the caller', () => {
    view.slice().reverse();
    expect([...view]).toEqual(array);
  });

  test('a hidden row has no position, but get finds it', () => {
    const rows = rowsOf(3, 1, 2);
    const some = sortedView(rows, 'price', { id: 'id', filter: ({ price }) => price > 1 });
    expect([some.size, some.indexOf(0), some.indexOf(1), some.indexOf(9)]).toEqual([2, 1, -1, -1]);
    expect([some.get(1), some.get(9)]).toEqual([rows[1], undefined]);
  });

  test('a loop goes over the rows as they were when it began', () => {
    const changing = viewOf(3, 1, 2);
    const seen = [];
    for (const row of changing) {
      seen.push(row.id);
      changing.remove([0]);
      changing.upsert([{ ...row, price: row.price + 10 }]);
    }
    expect(seen).toEqual([1, 2, 0]);
    expect(idsOf(changing.slice())).toEqual([1, 2, 0]);
  });

  test('its functions need no this', () => {
    const { upsert, at } = sortedView([]);
    upsert([2, 1]);
    expect(at(0)).toBe(1);
  });
});

describe('changing', () => {
  test('a changed row keeps its place among ties, and one that was removed goes last', () => {
    const view = viewOf(1, 5, 1, 1);
    view.upsert([{ id: 1, price: 1 }]);
    expect(idsOf(view.slice())).toEqual([0, 1, 2, 3]);
    view.remove([0]);
    view.upsert([{ id: 0, price: 1 }]);
    expect(idsOf(view.slice())).toEqual([1, 2, 3, 0]);
  });

  test('batches are any iterables, and of two rows with one id the later counts', () => {
    const view = sortedView(new Set(rowsOf(1, 2, 3)), 'price', { id: ({ id }) => id });
    const later = { id: 7, price: 0 };
    view.upsert(new Set([{ id: 7, price: 9 }, { id: 8, price: 0 }, later]).values());
    view.remove(new Set([1, 'unknown', undefined]));
    expect(idsOf(view.slice())).toEqual([7, 8, 0, 2]);
    expect(view.get(7)).toBe(later);
  });

  test('a view can be given itself', () => {
    const view = sortedView([2, 1, 3]);
    view.upsert(view);
    expect([...view]).toEqual([1, 2, 3]);
    view.remove(view);
    expect(view.size).toBe(0);
  });

  test('what it is given is not changed, and later changes to those lists do not reach it', () => {
    const [rows, order] = [
      [{ size: 'S' }, { size: 'L' }],
      ['L', 'M', 'S'],
    ];
    const view = sortedView(rows, { by: 'size', order });
    rows.pop();
    order.reverse();
    view.upsert(deepFreeze([{ size: 'M' }]));
    expect(view.slice().map(({ size }) => size)).toEqual(['L', 'M', 'S']);
  });

  test("sortBy's options replace the earlier ones, but the id and the filter stay", () => {
    const filter = ({ id }) => id !== 3;
    const view = sortedView(rowsOf(2, null, 1, 0), 'price', { id: 'id', filter, nulls: 'first' });
    expect(idsOf(view.slice())).toEqual([1, 2, 0]);
    view.sortBy('price');
    expect([idsOf(view.slice()), view.indexOf(1)]).toEqual([[2, 0, 1], 2]);
    view.setFilter(null);
    expect(idsOf(view.slice())).toEqual([3, 2, 0, 1]);
  });

  test.each([[undefined], [null], [[]], ['-'], [{ direction: 'desc' }]])(
    'the keys %j mean what they do in sort',
    (keys) => {
      const rows = ['b', 'C', 'a'];
      expect([...sortedView(rows, keys)]).toEqual(sort(rows, keys));
    },
  );
});

describe('ids', () => {
  test("compare as a Map's keys do", () => {
    const [object, symbol] = [{}, Symbol('id')];
    const ids = [0, 1, '1', 1n, 1.5, -1, 2 ** 31, -(2 ** 31), NaN, '', false, object, {}, symbol];
    const view = sortedView(
      ids.map((id, price) => ({ id, price })),
      'price',
      { id: 'id' },
    );
    expect(ids.map(view.indexOf)).toEqual([...ids.keys()]);
    expect([-0, {}, Symbol('id'), null].map(view.indexOf)).toEqual([0, -1, -1, -1]);
    view.remove([-0, NaN, object]);
    expect(ids.filter((id) => view.get(id) === undefined)).toEqual([0, NaN, object]);
  });

  test('may be at a nested path, or under a name with a dot', () => {
    const rows = [{ key: { sku: 'a' } }, { 'key.sku': 'b' }];
    const view = sortedView(rows, [], { id: 'key.sku' });
    expect([view.get('a'), view.get('b')]).toEqual(rows);
  });

  test.each([
    ['integers', (n) => n * 65_536 - 2 ** 30],
    ['strings', String],
  ])('%s are still found after many have come and gone', (_, idOf) => {
    const view = sortedView([], 'n', { id: 'id' });
    for (let n = 0; n < 5000; n++) {
      view.upsert([{ id: idOf(n), n }]);
      view.remove([idOf(n - 100)]);
    }
    const positions = Array.from({ length: 5000 }, (_, n) => view.indexOf(idOf(n)));
    expect(positions).toEqual(positions.map((_, n) => Math.max(n - 4900, -1)));
  });

  test('are those of a Map when they come back, and when changes fail', () => {
    const random = seeded(7);
    const pool = Array.from({ length: 3000 }, (_, n) => [n, `id ${n}`, { n }, n + 0.5][n % 4]);
    const some = () =>
      Array.from({ length: random() * 40 }, () => pool[Math.floor(random() * 3000)]);
    const view = sortedView([], (row) => row.item.n, { id: 'id' });
    const model = new Map();
    for (let step = 0; step < 1500; step++) {
      const rows = some().map((id) => ({ id, item: { n: 0 } }));
      if (step % 7 === 0) {
        expect(() => view.upsert([...rows, { id: 'faulty' }])).toThrow(TypeError);
      } else {
        view.upsert(rows);
        for (const row of rows) model.set(row.id, row);
      }
      const gone = some();
      view.remove(gone);
      for (const id of gone) model.delete(id);
    }
    expectSameOrder(view.slice(), [...model.values()]);
    expectSameOrder(
      pool.map(view.get),
      pool.map((id) => model.get(id)),
    );
  });
});

describe('notices', () => {
  test('one comes after each change, with a new version, until it is stopped', () => {
    const view = viewOf(2, 1);
    const seen = [];
    const stop = view.subscribe((...args) => seen.push([args, view.version, view.at(0)?.id]));
    view.upsert(rowsOf(1, 2, 3));
    view.sortBy('-price');
    view.remove([2]);
    view.setFilter(() => false);
    stop();
    stop();
    view.setFilter(null);
    expect(seen).toEqual([0, 2, 1, undefined].map((first, i) => [[], i + 1, first]));
  });

  test('none comes for a batch that is empty, unknown or refused', () => {
    const view = viewOf(2, 1);
    const listener = jest.fn();
    view.subscribe(listener);
    view.upsert([]);
    view.remove([9]);
    errorOf(() => view.upsert([{}]));
    expect([listener.mock.calls.length, view.version]).toEqual([0, 0]);
  });

  test('a listener that throws keeps neither the change nor the notice from the others', () => {
    const view = viewOf(2, 1);
    const [failure, later] = [new Error(), jest.fn()];
    view.subscribe(() => {
      throw failure;
    });
    view.subscribe(later);
    expect(errorOf(() => view.remove([0]))).toBe(failure);
    expect([later.mock.calls.length, view.size]).toEqual([1, 1]);
  });

  test('a listener may change the view, stop another listener or dispose of the view', () => {
    const view = sortedView([1, 2, 3]);
    const never = jest.fn();
    view.subscribe(() => view.size > 3 && view.remove([view.at(0)]));
    view.subscribe(() => stopNever());
    const stopNever = view.subscribe(never);
    view.upsert([4, 5]);
    expect([...view]).toEqual([3, 4, 5]);
    view.subscribe(view.dispose);
    view.subscribe(never);
    view.remove([3]);
    expect(never).not.toHaveBeenCalled();
  });
});

describe('errors', () => {
  test.each([
    [() => sortedView([{ id: 1 }, { name: 'Nut' }], [], { id: 'id' }), /rows\[1\].*has no id/],
    [() => sortedView([1, null]), /rows\[1\].*has no id/],
    [() => sortedView([{ id: 'a' }, { id: 'a' }], [], { id: 'id' }), /rows\[1\].*earlier row.*a/],
    [() => sortedView([7, 8, 7]), /rows\[2\].*earlier row: 7/],
    [() => sortedView(7), 'rows'],
    [() => viewOf(1).upsert([{ id: 0 }, {}]), /rows\[1\].*has no id/],
    [() => viewOf(1).upsert({ id: 0, length: 0 }), /rows must be an array/],
    [() => viewOf(1).remove('abc'), /ids must be an array/],
    [() => viewOf(1).subscribe(), /listener must be a function/],
  ])('bad input: %s', (action, mention) => expectError(action, 'INVALID_INPUT', mention));

  test.each([
    [() => sortedView([], [], { limit: 5 }), 'limit'],
    [() => sortedView([], [], { id: true }), 'id'],
    [() => sortedView([], [], { filter: 'price' }), 'filter'],
    [() => viewOf(1).sortBy('price', { id: 'id' }), 'id'],
    [() => viewOf(1).sortBy({ by: 'price', direction: 'up' }), 'direction'],
    [() => viewOf(1).setFilter('price'), 'predicate'],
  ])('a bad option: %s', (action, mention) => expectError(action, 'INVALID_OPTION', mention));

  test.each(['dispose', Symbol.dispose])('after %s, every member but that throws', (member) => {
    const view = viewOf(2, 1);
    const stop = view.subscribe(() => {});
    view[member]();
    view[member]();
    stop();
    const uses = [() => view.size, () => view.version, () => [...view]];
    for (const name of ['at', 'slice', 'get', 'indexOf']) uses.push(() => view[name](0));
    for (const name of ['upsert', 'remove', 'sortBy']) uses.push(() => view[name]([]));
    for (const name of ['setFilter', 'subscribe']) uses.push(() => view[name](() => true));
    for (const use of uses) expectError(use, 'DISPOSED', 'disposed');
  });
});

/** @jest-environment jsdom */

import { register } from 'orderby-wasm/angular';
import { expectError, idsOf } from '../support/expectations.js';
import { filterOf, loadAngularJs, loadAngularTs } from '../support/hosts.js';

const angularTs = await loadAngularTs();
const angularJs = loadAngularJs();

describe.each([
  ['AngularTS', loadAngularTs],
  ['AngularJS', loadAngularJs],
])('in %s', (_, load) => {
  let angular;
  beforeEach(async () => {
    angular = await load();
  });
  const filterWith = (options) => filterOf(angular, [register(angular, options)], options?.name);

  test('another name leaves the built-in filter in place', () => {
    expect(register(angular, { name: 'fast', collation: 'binary' })).toBe('orderByWasm');
    expect(filterOf(angular, ['orderByWasm'], 'fast')(['a', 'B'])).toEqual(['B', 'a']);
    expect(filterOf(angular, ['orderByWasm'])(['B', 'a'])).toEqual(['a', 'B']);
  });

  test("the app's filters work inside expressions", () => {
    angular.module('lengths', []).filter('size', () => (text) => text.length);
    const filter = filterOf(angular, [register(angular), 'lengths']);
    expect(idsOf(filter([{ id: 'aaa' }, { id: 'b' }], 'id | size'))).toEqual(['b', 'aaa']);
  });

  test('natural collation', () => {
    expect(filterWith({ collation: 'natural' })(['a10', 'A2'])).toEqual(['A2', 'a10']);
  });

  test('a collator', () => {
    const swedish = filterWith({ collation: new Intl.Collator('sv') });
    expect(swedish(['ä', null, 'z', 1, 'å'])).toEqual([1, 'z', 'å', 'ä', null]);
  });

  test('nulls stay in place under a minus and under reverse', () => {
    const list = [1, null, 2, NaN];
    const last = filterWith({ nulls: 'last' });
    expect(last(list, '-')).toEqual([2, 1, null, NaN]);
    expect(last(list, '+', true)).toEqual([2, 1, NaN, null]);
  });

  test('nulls first', () => {
    expect(filterWith({ nulls: 'first' })([1, null, 2, NaN])).toEqual([null, NaN, 1, 2]);
  });

  test('bad options are refused', () => {
    expectError(() => register(angular, { nulls: 'up' }), 'INVALID_OPTION', "'first' or 'last'");
    expectError(() => register(angular, { name: 'a b' }), 'INVALID_OPTION', 'identifier');
    expectError(() => register(angular, { colation: 'x' }), 'INVALID_OPTION', 'colation');
  });
});

test('register needs an angular object', () => {
  expectError(() => register(undefined), 'INVALID_INPUT', 'angular object');
});

test('a converted object is a number in AngularTS, and an object in AngularJS', () => {
  const date = new Date(1);
  expect(filterOf(angularTs, [register(angularTs)])([2, date])).toEqual([date, 2]);
  expect(filterOf(angularJs, [register(angularJs)])([2, date])).toEqual([2, date]);
});

describe('scope proxies', () => {
  const injector = angularTs.injector(['ng', register(angularTs)]);
  const filter = injector.get('$filter')('orderBy');
  const scope = injector.get('$rootScope');
  const rows = [{ id: 2 }, { id: 1 }];
  Object.assign(scope, { rows, keys: ['id'] });

  test('are bypassed', () => {
    expect(scope.rows).not.toBe(rows);
    expect(filter(scope.rows, scope.keys)[0]).toBe(rows[1]);
  });

  test('reach predicate functions, as they do from the built-in filter', () => {
    const pinned = scope.rows[1];
    expect(idsOf(filter(scope.rows, (row) => row !== pinned))).toEqual([1, 2]);
  });
});

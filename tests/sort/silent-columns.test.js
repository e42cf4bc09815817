// Columns that sortIndices takes otherwise than their author meant.

import { jest } from '@jest/globals';
import * as flechette from '@uwdata/flechette';
import { Dictionary, Int8, tableFromArrays, Utf8, vectorFromArray } from 'apache-arrow';

let sortIndices;
let warn;

// A new copy of the package each time, since it gives each warning once.
beforeEach(async () => {
  jest.resetModules();
  ({ sortIndices } = await import('orderby-wasm'));
  warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
});
afterEach(() => warn.mockRestore());

describe('a column that a table lacks', () => {
  const table = tableFromArrays({ score: Float64Array.of(3, 1, 2) });
  const [typo, score] = [table.getChild('typo'), table.getChild('score')];

  test.each([
    ['alone', [typo]],
    ['as undefined', [flechette.tableFromArrays({ a: [1] }).getChild('typo')]],
    ['before a vector', [typo, score]],
    ['twice, before a typed array', [typo, typo, score.toArray()]],
    ['before a column with options', [typo, { values: score, direction: 'desc' }]],
  ])('warns %s', (_, columns) => {
    expect(sortIndices(columns)).toHaveLength(columns.length);
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/columns\[0\] is (null|undefined)/));
  });

  test('is refused after a real one', () => {
    expect(() => sortIndices([score, typo])).toThrow('columns[1]');
  });

  test('is not a null among values', () => {
    for (const column of [
      [],
      [null, 2, 1],
      [null, new Date(0)],
      [null, null],
      [[null]],
      [{ values: [null] }],
    ])
      sortIndices(column);
    expect(warn).not.toHaveBeenCalled();
  });
});

describe.each([
  [
    'apache-arrow',
    (values, isOrdered) =>
      vectorFromArray(values, new Dictionary(new Utf8(), new Int8(), null, isOrdered)),
  ],
  [
    'Flechette',
    (values, isOrdered) =>
      flechette.columnFromArray(
        values,
        flechette.dictionary(flechette.utf8(), flechette.int8(), isOrdered),
      ),
  ],
])('an ordered dictionary of %s', (_, dictionaryOf) => {
  const LEVELS = ['low', 'medium', 'high'];

  test('goes by its text, and names the other order once', () => {
    const values = dictionaryOf([...LEVELS, 'low'], true);
    expect([...sortIndices([values])]).toEqual([2, 0, 3, 1]);
    sortIndices([values]);
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('order: ["low", "medium", "high"]')],
    ]);
  });

  test('is quiet where nothing is in doubt', () => {
    expect([...sortIndices([{ values: dictionaryOf(LEVELS, true), order: LEVELS }])]).toEqual([
      0, 1, 2,
    ]);
    sortIndices([dictionaryOf(LEVELS, false)]);
    sortIndices([{ values: dictionaryOf(['a', 'b', 'c'], true), direction: 'desc' }]);
    sortIndices([dictionaryOf([], true)]);
    expect(warn).not.toHaveBeenCalled();
  });
});

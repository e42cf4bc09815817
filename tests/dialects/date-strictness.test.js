// One parser reads ISO dates for `sort`, NDC and DefraDB, and each takes a different part of ISO 8601.

import { sort } from 'orderby-wasm';
import { sortDocuments } from 'orderby-wasm/defra';
import { orderRows } from 'orderby-wasm/ndc';
import { idsOf } from '../support/expectations.js';
import { asc, column } from '../support/ndc-requests.js';
import '../support/ignore-warnings.js';

const schema = {
  scalar_types: { Time: { representation: { type: 'timestamptz' } } },
  object_types: { row: { fields: { at: { type: { type: 'named', name: 'Time' } } } } },
  collections: [{ name: 'rows', type: 'row' }],
};

const ORDERS = {
  sort: (rows) => sort(rows, { by: 'at', as: 'date' }),
  ndc: (rows) => orderRows(rows, { elements: [asc(column('at'))] }, { schema, collection: 'rows' }),
  defra: (rows) => sortDocuments(rows, { at: 'ASC' }),
};
const orderOf = (dialect, values) => idsOf(ORDERS[dialect](values.map((at, id) => ({ id, at }))));

/** Text that is read lies between two Dates. Other text goes before or after both, or is refused. */
function reads(dialect, text) {
  try {
    return (
      orderOf(dialect, [new Date('2031-04-07'), text, new Date('2031-04-03')]).join() === '2,1,0'
    );
  } catch (error) {
    expect([dialect, error.code]).toEqual(['ndc', 'INVALID_INPUT']);
    return false;
  }
}

test.each([
  ...['T06:07:08Z', 't06:07:08.9z', ' 06:07:60-23:59'].map((time) => [time, 'sort ndc defra']),
  ...['', 'T06:07', 'T06:07Z', 'T06:07:08', 'T06:07:08+02', 'T06:07:08+0230'].map((time) => [
    time,
    'sort ndc',
  ]),
  ['T06:07:08+02:', 'ndc'],
  ...['T24:00:00Z', 'T060708Z', 'T06', 'T06:07:08,9Z', 'T06:07:08 Z', 'T06:07:08Z '].map((time) => [
    time,
    'sort',
  ]),
  ...['T06:07:08+02:00:30', 'T06:07:08Z[UTC]'].map((time) => [time, 'sort']),
  ...['T', 'T06:', 'T06:60:00Z', 'T06:07:08.Z', 'T06:07:08+24:00', 'T06:07:08Z\0'].map((time) => [
    time,
    '',
  ]),
])('a date followed by %j is read by: %s', (time, readers) => {
  expect(
    Object.keys(ORDERS)
      .filter((dialect) => reads(dialect, `2031-04-05${time}`))
      .join(' '),
  ).toBe(readers);
});

describe.each(['1969-12-31T23:59:59', '1901-01-01T00:00:00', '2031-04-05T06:07:08'])(
  'fractions of %s',
  (second) => {
    const nanosecond = '000000001';
    const rising = [
      '0',
      '0000000001',
      '00000000011',
      '0000000009',
      nanosecond,
      `${nanosecond}${'0'.repeat(50)}1`,
      '9'.repeat(40),
    ];
    const falling = rising.map((fraction) => `${second}.${fraction}Z`).reverse();

    test.each(['ndc', 'defra'])('count to any depth in %s', (dialect) => {
      expect(orderOf(dialect, falling)).toEqual([6, 5, 4, 3, 2, 1, 0]);
      expect(orderOf(dialect, [`${second}.${nanosecond}000Z`, `${second}.${nanosecond}Z`])).toEqual(
        [0, 1],
      );
    });

    test('count to the nanosecond in sort', () => {
      expect(orderOf('sort', falling)).toEqual([3, 4, 5, 6, 1, 2, 0]);
    });
  },
);

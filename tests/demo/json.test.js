import {
  choose,
  pick,
  remarks,
  shownColumn,
  shownTable,
  sortBy,
  useDemo,
} from '../support/demo.js';

const openDemo = useDemo();

const load = (page, value) => pick(page, JSON.stringify(value));
const lines = (rows) => rows.map((row) => JSON.stringify(row)).join('\n');

test('nested objects become dotted columns, which sort', async () => {
  const page = await openDemo();
  const feature = (mag, place) => ({
    properties: { mag, place },
    geometry: mag === null ? null : { coordinates: [mag, 0] },
  });
  await load(page, {
    type: 'FeatureCollection',
    features: [feature(10, 'c'), feature(null, 'd'), feature(-1, 'a'), feature(9.5, 'b')],
  });
  expect(await shownTable(page)).toEqual([
    ['properties.mag', 'properties.place', 'geometry.coordinates'],
    ['-1', 'a', '[-1,0]'],
    ['9.5', 'b', '[9.5,0]'],
    ['10', 'c', '[10,0]'],
    ['null', 'd', '—'],
  ]);
  const places = await sortBy(page, 'geometry.coordinates', { read: 'properties.place' });
  expect(places).toEqual(['a', 'b', 'c', 'd']);
});

test('the rows of a reply are found, and the page says where', async () => {
  const page = await openDemo();
  await load(page, {
    warnings: [{ text: 'slow' }],
    hits: { total: { value: 2 }, hits: [{ _source: { n: 10 } }, { _source: { n: 9 } }] },
  });
  expect(await shownTable(page)).toEqual([['_source.n'], ['9'], ['10']]);
  expect(await remarks(page)).toEqual([
    'The rows are at [hits.hits (2 rows)] The rest of the file is left out.',
  ]);
  await choose(page, 'The rows are at', 'warnings (1 row)');
  expect(await shownTable(page)).toEqual([['text'], ['slow']]);
  await page.getByText('1 row sorted').waitFor();
});

test('an object that is keyed by id gives its members, with the key as a column', async () => {
  const page = await openDemo();
  await load(page, { p7: { key: 'x', age: 30 }, p9: { key: 'y', age: 4 } });
  expect(await sortBy(page, 'age', { read: 'key (2)' })).toEqual(['p9', 'p7']);
  expect(await shownColumn(page, 'key')).toEqual(['y', 'x']);
  expect(await remarks(page)).toEqual([expect.stringContaining('the top level (2 rows, by key)')]);
});

test('one line of JSON Lines is one row, whatever lists it holds', async () => {
  const page = await openDemo();
  await pick(page, '{"order":5,"lines":[{"n":2},{"n":1}]}\n', 'orders.jsonl');
  expect(await shownColumn(page, 'order')).toEqual(['5']);
  await choose(page, 'The rows are at', 'lines (2 rows)');
  expect(await shownColumn(page, 'n')).toEqual(['1', '2']);
});

test('Extended JSON goes by value, in one form or in several', async () => {
  const page = await openDemo();
  const ascending = {
    oid: ['10ffff', '9a0000', 'a00000'].map((start) => ({ $oid: start.padEnd(24, '0') })),
    date: ['2031-01-01T04:00:00+05:00', '2031-01-01T00:00:00Z', '2031-01-01T00:00:00.5Z'].map(
      ($date) => ({ $date }),
    ),
    dates: [{ $numberLong: '-86400000' }, '2030-01-01T00:00:00Z', '2031-01-01T00:00:00Z'].map(
      ($date) => ({ $date }),
    ),
    decimal: ['9.5', '10.50', '1E+2'].map(($numberDecimal) => ({ $numberDecimal })),
    long: ['9', '9007199254740992', '9007199254740993'].map(($numberLong) => ({ $numberLong })),
    numbers: [{ $numberDouble: '-Infinity' }, 9, { $numberInt: '10' }],
  };
  const rowOf = (place) => ({
    place,
    ...Object.fromEntries(Object.entries(ascending).map(([name, cells]) => [name, cells[place]])),
  });
  await pick(page, lines([2, 0, 1].map(rowOf)), 'export.jsonl');
  for (const name of Object.keys(ascending)) {
    expect([name, await sortBy(page, name, { read: 'place' })]).toEqual([name, ['0', '1', '2']]);
  }
  expect(await shownColumn(page, 'decimal')).toEqual(['9.5', '10.50', '1E+2']);
  expect(await shownColumn(page, 'dates')).toContain('1969-12-31T00:00:00.000Z');
});

test('blanks take the same place in every column', async () => {
  const page = await openDemo();
  const rowOf = (place, text, number, day) => ({ place, text, spaced: text, number, day });
  await load(page, [
    { ...rowOf('blank', '', null, ''), spaced: ' ', nullable: null },
    { ...rowOf('high', 'b', 2, '2031-02-01'), nullable: 'b' },
    { ...rowOf('low', 'a', 1, '2031-01-01'), nullable: 'a' },
  ]);
  for (const [nulls, ascending, descending] of [
    ['default', 'low high blank', 'blank high low'],
    ['first', 'blank low high', 'blank high low'],
    ['last', 'low high blank', 'high low blank'],
  ]) {
    await page.selectOption('#nulls', nulls);
    for (const name of ['text', 'spaced', 'nullable', 'number', 'day']) {
      for (const [direction, expected] of Object.entries({ ascending, descending })) {
        const places = await sortBy(page, name, { direction, read: 'place' });
        expect([nulls, name, places.join(' ')]).toEqual([nulls, name, expected]);
      }
    }
  }
});

test('numbers in text beside other types get a note', async () => {
  const page = await openDemo();
  await load(page, [{ n: '10' }, { n: false }, { n: '9' }]);
  expect(await remarks(page)).toEqual([expect.stringContaining('“10” look like values')]);
});

test('large integers keep every digit', async () => {
  const page = await openDemo();
  const ids = ['-9007199254740993', '2.5', '9007199254740992', '9007199254740993', '1'.repeat(25)];
  const rows = ids.toReversed().map((id) => `{"id": ${id}}`);
  for (const content of [`[${rows}]`, rows.join('\n')]) {
    await pick(page, content);
    expect(await sortBy(page, 'id')).toEqual(ids);
  }
});

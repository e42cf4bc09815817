import { choose, pick, remarks, shownColumn, sortBy, useDemo } from '../support/demo.js';

const openDemo = useDemo();

/** Loads columns of one length, with the last row first. */
function load(page, columns, delimiter = '\t') {
  const cells = Object.values(columns);
  const rows = cells[0].map((_, i) => [`r${i}`, ...cells.map((column) => column[i])]);
  const records = [['n', ...Object.keys(columns)], ...rows.toReversed()];
  return pick(page, records.map((record) => record.join(delimiter)).join('\n'), 'table.csv');
}

async function expectAscending(page, columns) {
  for (const [name, cells] of Object.entries(columns))
    expect(await sortBy(page, name)).toEqual(cells);
}

const swapMarks = (cell) => cell.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
const withPoints = (columns) =>
  Object.fromEntries(Object.entries(columns).map(([name, cells]) => [name, cells.map(swapMarks)]));

/** No cell of these tells a decimal mark from one between groups. */
const DOUBTFUL = {
  size: ['900 MB', '1.200 MB', '1,250 GB', '2 GB'],
  binary: ['2 KB', '900 KiB', '1.200 KiB', '2 MiB'],
  listed: ['900K', '1.200K', '2M', '1G'],
  weight: ['1,250 kg', '12 kg', '900 kg', '1.200 kg'],
  energy: ['0', '5 kWh', '900 kWh', '1.200 kWh'],
  length: ['9 m', '12 m', '900 m', '1.200 m'],
  wait: ['2 ms', '12 ms', '900 ms', '1.200 ms'],
  views: ['5', '900K', '1.200K', '2M'],
};

test('a file’s way of writing numbers holds in all its columns', async () => {
  const page = await openDemo();
  const priced = { ...DOUBTFUL, price: ['4,25', '99,90', '310,00', '1.200,50'] };
  const weighed = { ...DOUBTFUL, load: ['0,75 t', '1,5 t', '12 t', '80 t'] };
  for (const [columns, delimiter] of [
    [priced, '\t'],
    [weighed, '\t'],
    [DOUBTFUL, ';'],
    [withPoints(priced), ';'],
  ]) {
    await load(page, columns, delimiter);
    await expectAscending(page, columns);
  }
});

test('a column that breaks its file’s way is doubted, and can be changed', async () => {
  const page = await openDemo();
  await load(page, { price: ['1,5', '2,25', '3'], load: ['1.200 kg', '2.5 kg', '35 kg'] });
  expect(await remarks(page)).toEqual([expect.stringContaining('“1.200 kg” can be read in two')]);
  expect(await sortBy(page, 'load')).toEqual(['1.200 kg', '2.5 kg', '35 kg']);
  await choose(page, 'load holds', 'numbers like 1.234,5, whatever the unit');
  expect(await shownColumn(page, 'load')).toEqual(['35 kg', '1.200 kg', '2.5 kg']);
  page.logged = page.logged.filter((line) => !line.includes('cannot read'));
});

test('units, times and named months go by value', async () => {
  const page = await openDemo();
  for (const value of [
    ['900 kB', '2,25 MB', '12 MB', '1,5 GB'],
    ['900 ko', '2,25 Mo', '1 200 Mo', '1,5 Go'],
    ['512', '4,0K', '12M', '1,5G'],
    ['0,75 kg', '1,5 kg', '12 kg', '1.200 kg'],
    ['45 min', '1,5 h', '9.000 s'],
    ['900K', '1.200K', '1,5M'],
    ['12.000', '1,2 Mio.', '3 Mrd.'],
    ['640 km', '7,300.5 km', '12,500 km'],
    ['1 item', '2 items', '10 items'],
    ['730', '12k', '2.6M'],
    ['12:05 AM', '9am', '11:05 AM', '2:10 PM'],
    ['9:45 a.m.', '11:05 a.m.', '2:10 p.m.'],
    ['9:45', '11:05', '2:10 PM'],
    ['Feb 2031', 'Nov 2031', 'Jan 2032'],
    ['February 2031', 'Nov 2031', 'January 2032'],
    ['3/2030', '11/2030', '1/2031'],
    ['January', 'February', 'April'],
    ['3. März 2031', '28. Oktober 2031', '12. Januar 2032'],
    ['3. Okt. 2031', '28. Dez. 2031', '12. Jan. 2032'],
    ['3 mars 2031', '28 août 2031', '12 janvier 2032'],
    ['3 de marzo de 2031', '12 de enero de 2032'],
    ['2031年2月3日', '2031年11月2日'],
  ]) {
    await load(page, { value });
    await expectAscending(page, { value });
    expect([value, await remarks(page)]).toEqual([value, []]);
  }
});

test('a word among numbers with a unit is missing, with a remark', async () => {
  const page = await openDemo();
  const value = ['9 km', '80 km', '700 km', 'far'];
  await load(page, { value });
  await expectAscending(page, { value });
  expect(await remarks(page)).toEqual([expect.stringContaining('1 cell, “far”, cannot be read')]);
});

test('values that cannot be read go as text with a note, and names go without one', async () => {
  const page = await openDemo();
  const values = {
    weight: ['500 g', '1.5 kg'],
    quarter: ['Q4 2030', 'Q1 2031'],
    range: ['6-10', '11-20'],
    seen: ['yesterday', '3 days ago'],
    place: ['2nd', '10th'],
    version: ['v1.9.0', 'v1.10.0'],
    limit: ['<5', '>10'],
    dayOrMonth: ['Dec-30', 'Jan-31'],
    weekday: ['Montag', 'Freitag'],
  };
  const names = {
    person: ['April', 'Bo'],
    code: ['INV-9', 'INV-10'],
    file: ['scan2.pdf', 'scan10.pdf'],
    commit: ['3b9f0aa2', '7c1d22ef'],
  };
  await load(page, { ...values, ...names });
  expect(await remarks(page)).toEqual(
    Object.entries(values).map(
      ([name, [, first]]) =>
        `${name} holds [text] Cells such as “${first}” look like values, but are sorted as text.`,
    ),
  );
});

test.each([
  ['03/04/2031', ['05/06/2031', '03/04/2031', '2031-02-05', '1/01/2031', '02/02/2031']],
  ['9:45', ['9:45', '08:00:10']],
  ['03.2031', ['11.2030', '03.2031']],
])('the note on two readings quotes %s, which has both', async (doubtful, value) => {
  const page = await openDemo();
  await load(page, { value });
  expect(await remarks(page)).toEqual([
    expect.stringContaining(`“${doubtful}” can be read in two`),
  ]);
});

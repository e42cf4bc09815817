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

const RECORDS = [
  ['item', 'note', 'price', 'code'],
  ['Crème', 'a "big", one; €', '12.5', '007'],
  ['Apple', 'two\nlines', '-3', '120'],
  ['Bread', 'plain', '8.75', ''],
];
const TABLE = [RECORDS[0], RECORDS[2], ['Bread', 'plain', '8.75', '—'], RECORDS[1]];

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const quotedIfNeeded = (cell) => (/[",;\n]/.test(cell) ? quoted(cell) : cell);
const csv = (records, { delimiter = ',', end = '\n', write = quotedIfNeeded } = {}) =>
  records.map((record) => record.map(write).join(delimiter) + end).join('');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');

const load = (page, content) => pick(page, content, 'table.csv');
/** A table of one column beside the rows' numbers. */
const column = (cells, options) =>
  csv([['n', 'value'], ...cells.map((cell, i) => [`r${i}`, cell])], options);

test('each way to save a table gives the same one', async () => {
  const page = await openDemo();
  const [names, ...body] = RECORDS;
  const clean = csv(RECORDS);
  const forms = {
    clean,
    semicolons: csv(RECORDS, { delimiter: ';' }),
    tabs: csv(RECORDS, { delimiter: '\t' }),
    'spaces after commas': csv(RECORDS, { delimiter: ', ' }),
    'all quoted': csv(RECORDS, { write: quoted }),
    'Windows line ends': `\ufeff${clean.replaceAll('\n', '\r\n')}`,
    'old Mac line ends': csv(RECORDS, { end: '\r' }),
    'no last line end': clean.trimEnd(),
    "Excel's Unicode text": utf16(`\ufeff${csv(RECORDS, { delimiter: '\t', end: '\r\n' })}`),
    'UTF-16BE': utf16(`\ufeff${clean}`).swap16(),
    'UTF-16 with no mark': utf16(clean),
    'Windows-1252': windows1252(clean),
    'a line that names the delimiter': `sep=;\n${csv(RECORDS, { delimiter: ';' })}`,
    'a title': `Stock, by item\n\n${clean}`,
    'a padded title': csv([['Stock', '', '', ''], ['', '', '', ''], ...RECORDS]),
    'empty rows': csv([names, [''], body[0], ['', '', '', ''], ...body.slice(1), ['']]),
    'a short row': csv([...RECORDS.slice(0, 3), RECORDS[3].slice(0, 3)]),
    'a delimiter after each row': csv(RECORDS.map((record) => [...record, ''])),
    'a row of units': csv([names, ['', '', 'EUR', ''], ...body]),
    'a total': csv([...RECORDS, ['Total', '', '18.25', '']]),
  };
  for (const [form, content] of Object.entries(forms)) {
    await load(page, 'other\ntable');
    await load(page, content);
    expect([form, await shownTable(page)]).toEqual([form, TABLE]);
    expect([form, await sortBy(page, 'price')]).toEqual([form, ['-3', '8.75', '12.5']]);
  }
});

test('no cell is lost to a name that is repeated, empty or missing', async () => {
  const page = await openDemo();
  await load(page, 'a,a,,__proto__\nx,2,3,4\ny,6,7,8,9');
  expect(await shownTable(page)).toEqual([
    ['a', 'a (2)', 'column 3', '__proto__', 'column 5'],
    ['x', '2', '3', '4', '—'],
    ['y', '6', '7', '8', '9'],
  ]);
  expect(await remarks(page)).toEqual([expect.stringContaining('fewer cells than 1 row')]);
  expect(await sortBy(page, '__proto__', { direction: 'descending' })).toEqual(['8', '4']);
});

test('cells show as they were written, and go by value', async () => {
  const page = await openDemo();
  for (const ascending of [
    ['-3', '007', '8.75', '12.50', '1e3'],
    ['-0,5', '9,75', '12,5', '1.200,50'],
    ['-$4.00', '$9.99', '$80.00', '$1,200.50'],
    ['9,50 €', '80,00 €', '1.200,00 €'],
    ['2%', '9.5%', '10%'],
    ['9 kg', '10 kg', '100 kg'],
    ['9007199254740992', '9007199254740993', '10000000000000000000'],
    ['2030-11-17', '2031-03-09T01:00:00+05:00', '2031-03-08T23:00:00Z'],
    ['30.12.2030', '02.01.2031', '01.02.2031'],
    ['12/30/2030', '1/13/2031', '2/1/2031'],
    ['30 Dec 2030', '2 Jan 2031', '1 Feb 2031'],
    ['December 30, 2030', 'May 2, 2031', 'August 1, 2031'],
    ['30 Dec 2030', '2 Sept 2031', '1 Oct 2031'],
    ['950', '12K', '4.1M', '2B'],
    ['900 B', '87 kB', '1 MiB', '3.4 GB'],
    ['9:47', '38:02', '1:04:10'],
    ['250ms', '45m', '1h 5m', '2d'],
    ['INV-001', 'INV-002', 'INV-010'],
    ['TOP-1', 'TOP-2', 'TOP-3'],
  ]) {
    await load(page, column(ascending.toReversed()));
    expect(await sortBy(page, 'value')).toEqual(ascending);
    expect(await remarks(page)).toEqual([]);
  }
});

test('empty cells are missing, and so are those that cannot be read, with a remark', async () => {
  const page = await openDemo();
  await load(page, column(['b', '', 'a']));
  expect(await sortBy(page, 'value')).toEqual(['a', 'b', '—']);
  await load(page, column(['10', '', '1O', '9', '-1']));
  expect(await sortBy(page, 'value')).toEqual(['-1', '9', '10', '—', '1O']);
  expect(await remarks(page)).toEqual([expect.stringContaining('1 cell, “1O”, cannot be read')]);
  await page.selectOption('#nulls', 'first');
  expect(await shownColumn(page, 'value')).toEqual(['—', '1O', '-1', '9', '10']);
  expect(page.logged.splice(0)).toEqual([expect.stringContaining('cannot read "1O"')]);
});

test.each([
  ['en-US', 'month/day/year', 'day/month/year', ['03/04/2031', '04/03/2031']],
  ['en-GB', 'day/month/year', 'month/day/year', ['04/03/2031', '03/04/2031']],
])('in %s, a doubtful date is %s until that is changed', async (locale, guess, other, order) => {
  const page = await openDemo({ locale });
  await load(page, column(['03/04/2031', '04/03/2031']));
  expect(await remarks(page)).toEqual([
    `value holds [dates as ${guess}] “03/04/2031” can be read in two ways.`,
  ]);
  expect(await sortBy(page, 'value')).toEqual(order);
  await choose(page, 'value holds', `dates as ${other}`);
  expect(await shownColumn(page, 'value')).toEqual(order.toReversed());
});

test('1.200 goes by what the rest of the file shows, and can be changed', async () => {
  const page = await openDemo();
  await load(page, column(['1.200', '35']));
  expect(await sortBy(page, 'value')).toEqual(['1.200', '35']);
  expect(await remarks(page)).toEqual([expect.stringContaining('“1.200” can be read in two ways')]);
  await choose(page, 'value holds', 'numbers like 1.234,5');
  expect(await shownColumn(page, 'value')).toEqual(['35', '1.200']);

  for (const content of [
    column(['1.200', '35'], { delimiter: ';' }),
    'price\tvalue\n1,5\t1.200\n2,25\t35',
  ]) {
    await load(page, content);
    expect(await sortBy(page, 'value')).toEqual(['35', '1.200']);
  }
});

test('a guess at the encoding is shown, and can be changed', async () => {
  const page = await openDemo();
  await load(page, Buffer.from('town\n\xa3\xf3d\x9f\nBonn', 'latin1'));
  expect(await remarks(page)).toEqual([expect.stringMatching(/\[Windows-1252.*Line 2 is not/)]);
  await choose(page, 'The text is', 'Windows-1250 (Central European)');
  expect(await shownColumn(page, 'town')).toEqual(['Bonn', 'Łódź']);

  await load(page, Buffer.concat([Buffer.from('town\nŁódź\nBonn'), Buffer.of(0xff)]));
  expect(await remarks(page)).toEqual([expect.stringMatching(/\[UTF-8.*Line 3 is not/)]);
  expect(await shownColumn(page, 'town')).toEqual(['Bonn\ufffd', 'Łódź']);
});

test('rows that are left out are named, and can be had back', async () => {
  const page = await openDemo();
  await load(page, 'Weights\nitem,mass\n,kg\nb,2\na,10\nTotal,12');
  expect(await shownColumn(page, 'mass')).toEqual(['10', '2']);
  expect(await remarks(page)).toEqual([
    'The names are in [row 2: item, mass] That leaves out 1 row above it.',
    'The first row is [left out] It seems to give units: “kg”.',
    'The last row is [left out] It starts with “Total”.',
  ]);
  await choose(page, 'The first row is', 'sorted with the rest');
  await choose(page, 'The last row is', 'sorted with the rest');
  expect(await shownColumn(page, 'mass')).toEqual(['10', '2', '12', 'kg']);
});

test('a title of two cells is no header, however narrow the table', async () => {
  const page = await openDemo();
  for (const [title, names, ...rows] of [
    ['Staff,March', 'name,city,job', 'Al,Rome,cook', 'Bo,Oslo,vet'],
    ['Staff,March,\nby,Cy,', 'name,city,job', 'Al,Rome,cook', 'Bo,Oslo,vet'],
    ['Files,March', 'file,size,kind', 'a,12 MB,scan', 'b,2 GB,film'],
    ['Sales,March', 'shop,2030,2031', 'a,1,2', 'b,3,4'],
    ['Exported:,2031-03-01', 'name,score', 'Al,5', 'Bo,10'],
    ['Final scores,March', 'name,score', 'Al,5', 'Bo,10'],
    ['Scores,March\n', 'name,score', 'Al,5', 'Bo,10'],
    ['Staff,2031\n', 'name,city', 'Al,Rome', 'Bo,Oslo'],
    ['', 'name,score', 'Al,absent', 'Bo,5', 'Cy,7'],
    ['', 'full name,city\n', 'Al,Rome', 'Bo,Oslo'],
  ]) {
    await load(page, [title, names, ...rows].join('\n'));
    const table = [names, ...rows].map((line) => line.trim().split(','));
    expect([title, await shownTable(page)]).toEqual([title, table]);
  }
});

test('sentences in cells or above a table, and names in angle brackets, still load', async () => {
  const page = await openDemo();
  const [cold, again] = ['The soup was cold when it came.', 'We would go there again any day.'];
  for (const [content, name, cells] of [
    [`review\n${cold}\n${again}`, 'review', [cold, again]],
    [`id, review\n1, ${cold}\n2, ${again}`, 'review', [cold, again]],
    [`${cold}\n${again}\n\nday,guests\n1,40\n2,35`, 'guests', ['40', '35']],
    ['<DAY>,<OPEN>\n1,40\n2,35', '<OPEN>', ['40', '35']],
  ]) {
    await load(page, content);
    expect(await page.textContent('#problem')).toBe('');
    expect(await shownColumn(page, name)).toEqual(cells);
  }
});

test('the header and the delimiter can be changed', async () => {
  const page = await openDemo();
  await load(page, 'b,2\na,10\nc,3');
  expect(await shownColumn(page, 'column 2')).toEqual(['10', '2', '3']);
  await choose(page, 'The names are in', 'row 1: b, 2');
  expect(await shownColumn(page, 'b')).toEqual(['a', 'c']);

  await load(page, 'name;x,y\nAl;a,b');
  expect(await shownColumn(page, 'name')).toEqual(['Al']);
  await choose(page, 'Cells are separated by', 'commas');
  expect(await shownColumn(page, 'name;x')).toEqual(['Al;a']);
});

test('cells that are pasted from a spreadsheet load', async () => {
  const page = await openDemo();
  await page.fill('#pasted', 'name\tsize\nBo\t5" disk\nAl\t1, or 2\n');
  await page.getByRole('button', { name: 'Load text' }).click();
  await page.getByText('2 rows sorted').waitFor();
  expect(await shownColumn(page, 'size')).toEqual(['1, or 2', '5" disk']);
});

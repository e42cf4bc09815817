import {
  drop,
  expectRows,
  header,
  isInSight,
  pick,
  startPicking,
  useDemo,
} from '../support/demo.js';

const openDemo = useDemo();

const ROWS = [
  { 'full name': 'Zoë', 'size.kg': 2 },
  { 'full name': 'Åke' },
  { 'full name': 'Al', 'size.kg': 1 },
];
const SHOWN = [
  ['Al', '1'],
  ['Zoë', '2'],
  ['Åke', '—'],
];
const json = JSON.stringify(ROWS, null, 2);
const lines = ROWS.map((row) => JSON.stringify(row));
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('files as people save them load like clean ones', async () => {
  const page = await openDemo();
  for (const content of [
    json,
    `\ufeff${json.replaceAll('\n', '\r\n')}`,
    utf16(`\ufeff${json}`),
    utf16(`\ufeff${lines.join('\r\n')}`).swap16(),
    utf16(json),
    `\n${lines.join('\r\n \r\n')}\n\n`,
    lines.map((line) => `\ufeff${line}\r`).join(''),
    JSON.stringify({ total: 3, tags: ['a'], items: ROWS }),
    JSON.stringify({ data: { items: ROWS } }, null, 1),
  ]) {
    await pick(page, '{ "other": "table" }');
    await expectRows(page, [['table']]);
    await pick(page, content);
    await expectRows(page, SHOWN);
  }
  await header(page, 'size.kg').click({ clickCount: 2 });
  await expectRows(page, SHOWN.toReversed());
});

test('anything else gets its cause and place, and the table keeps what it had', async () => {
  const page = await openDemo();
  await pick(page, json);
  for (const [content, message] of [
    [' \n', 'It is empty'],
    ['[]', 'no rows'],
    ['[\n{"a": 1}\n{"a": 2}]', 'Line 3, column 1 is not valid JSON: comma expected'],
    ['{"a": 1}\n\n{"a": }', 'Line 3, column 7'],
    ['name,size\n"Al,1\nBo,2', 'Line 2 has a quoted cell that does not end'],
    ['name,size\n', 'no rows below its header'],
    ['PK\x03\x04', 'Save the sheet as CSV'],
    ['<svg xmlns="http://www.w3.org/2000/svg">\n<path d="M0,0 1,1"/>\n</svg>', 'XML, HTML or SVG'],
    ['It was late, and the town was asleep.\nNobody heard the cart, not even the dog.', 'prose'],
    ['<!-- A drawing -->\n<svg>\n</svg>', 'XML, HTML or SVG'],
    [
      'My trip\n\nWe left early and drove north.\n\nThe road was 1,200 km long and full of holes.',
      'prose',
    ],
    ['<div>\n<p>One</p>\n</div>', 'XML, HTML or SVG'],
    [
      'Dear Anna,\nthank you for the letter that you sent. I read it\ntwice, and then once more on the train.',
      'prose',
    ],
    ['[{"a": 1}, 7]', 'Item 2 is a number'],
    ['{"a": 1}\nnull', 'Line 2 is null'],
    ['{"a": [{}], "b": [{}]}', 'several lists of rows (a, b)'],
    [Buffer.from(json, 'latin1'), 'Line 3 is not valid UTF-8'],
    [Buffer.alloc(50_000_001, ' '), 'the limit is 50 MB'],
  ]) {
    await pick(page, content);
    await page.locator('#problem', { hasText: message }).waitFor();
    await expectRows(page, SHOWN);
  }
});

test('pasted data stays text, and races like any other', async () => {
  const page = await openDemo({ keepsRace: true });
  const hostile = '{{ 6 * 7 }} <img src=x onerror=alert(1)> "\'\\';
  const rows = [hostile, 5, null, true, { a: 1 }, ['A'], undefined].map((value) => ({
    [hostile]: value,
    constructor: 1,
    $target: 2,
  }));
  await page.getByText('All three').waitFor({ timeout: 120_000 });
  await page.fill('#pasted', JSON.stringify(rows));
  await page.getByRole('button', { name: 'Load text' }).click();
  await expectRows(
    page,
    ['true', '5', '{"a":1}', '["A"]', hostile, 'null', '—'].map((text) => [text, '1', '2']),
  );
  expect(await page.locator('thead button span').first().textContent()).toBe(hostile);

  await page.click('#race button');
  await page.locator('#race', { hasText: /7 rows by "\{\{ 6 \* 7 \}\}.*All three/s }).waitFor();
  expect(await page.locator('section img').count()).toBe(0);
});

test('a dropped file loads, and stays among the choices', async () => {
  const page = await openDemo();
  await drop(page, '#scroller', lines.join('\n'), 'rows.jsonl');
  await expectRows(page, SHOWN);
  expect(await page.inputValue('#dataset')).toBe('own');
  await page.selectOption('#dataset', 'cities');
  await expectRows(page, [['Shanghai']]);
  await page.selectOption('#dataset', 'own');
  await expectRows(page, SHOWN);
});

test('wherever a file is dropped, its error or its table comes into sight', async () => {
  const page = await openDemo({ reducedMotion: 'reduce' });
  for (const place of ['h1', 'footer']) {
    await page.locator(place).scrollIntoViewIfNeeded();
    await drop(page, place, '[{', 'broken.json');
    expect(await page.textContent('#problem')).toContain('Could not load broken.json');
    expect(await isInSight(page.locator('#problem'))).toBe(true);

    await drop(page, place, json, 'rows.json');
    expect(await page.textContent('#problem')).toBe('');
    expect(await isInSight(page.locator('#scroller tbody tr').first())).toBe(true);
  }
});

test('a large file shows its progress, and can be cancelled', async () => {
  const page = await openDemo();
  const csv = `n,text\n${Array.from({ length: 500_000 }, (_, i) => `${-i},row ${i}\n`).join('')}`;
  await page.locator('#progress').evaluate((bar) => {
    window.shares = [];
    new MutationObserver(() => window.shares.push(bar.value)).observe(bar, { attributes: true });
  });
  await startPicking(page, csv, 'large.csv');
  await page.getByText('500,000 rows sorted').waitFor();
  await expectRows(page, [['-499999', 'row 499999']]);
  const shares = await page.evaluate(() => window.shares);
  expect(new Set(shares).size).toBeGreaterThan(20);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));

  await pick(page, json);
  await page.locator('#progress').evaluate((bar) => {
    const cancel = () => bar.value > 0 && document.querySelector('#close-notice').click();
    new MutationObserver(cancel).observe(bar, { attributes: true });
  });
  await pick(page, csv, 'large.csv');
  await expectRows(page, SHOWN);
  expect(await page.textContent('#problem')).toBe('');
});

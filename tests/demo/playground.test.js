import { useDemo } from '../support/demo.js';

const openDemo = useDemo();

async function type(page, tab, specification, data) {
  await page.getByRole('tab', { name: tab, exact: true }).click();
  if (data) await page.fill('#play-data', data);
  await page.fill('#play-specification', specification);
}

async function warnings(page) {
  await page.locator('#play-warnings[aria-busy=false]').waitFor({ state: 'attached' });
  return page.locator('#play-warnings li:visible').allTextContents();
}

test('a warning of the library shows whenever its mistake is there', async () => {
  const page = await openDemo();
  for (const [specification, expected] of [
    ['{ "keys": "fiel" }', ['Did you mean "file"?']],
    ['{ "keys": "file" }', []],
    ['{ "keys": ["fiel"] }', ['Did you mean "file"?']],
    ['{ "keys": { "by": "file", "as": "bytes" } }', ['cannot read "page']],
    ['{ "keys": ', []],
    ['{ "keys": { "by": "-file", "as": "bytes" } }', ['cannot read "page']],
  ]) {
    await type(page, 'sort', specification);
    expect(await warnings(page)).toEqual(expected.map((text) => expect.stringContaining(text)));
  }
  await page.getByRole('tab', { name: 'lodash' }).click();
  expect(await warnings(page)).toEqual([]);
  await page.getByRole('tab', { name: 'sort' }).click();
  expect(await warnings(page)).toEqual([expect.stringContaining('cannot read "page')]);
});

test.each([
  ['AngularTS', 'expression'],
  ['AngularDart', 'expression'],
  ['lodash', 'iteratees'],
])('the %s tab names a field that the call or the rows lack', async (tab, field) => {
  const page = await openDemo();
  await type(page, tab, `{ "${field}": "name", "backwards": true }`);
  await page.locator('.failed', { hasText: 'Unknown field "backwards"' }).waitFor();

  await type(page, tab, `{ "${field}": ["id", "height", "range.nmae", "range.name"] }`);
  expect(await warnings(page)).toEqual([
    expect.stringContaining('All rows tie on "height"'),
    expect.stringContaining('All rows tie on "range.nmae"'),
  ]);
});

test('large integers keep every digit, and go by them', async () => {
  const page = await openDemo();
  const [low, high] = ['9007199254740992', '9007199254740993'];
  const data = `[{ "n": ${high} }, { "n": ${low} }]`;
  const target = '{ "type": "column", "name": "n", "path": [] }';
  for (const [tab, specification] of [
    ['sort', '{ "keys": "n" }'],
    ['MongoDB', '{ "sortBy": { "n": 1 } }'],
    ['MongoDB find', '{ "sort": { "n": 1 } }'],
    [
      'Hasura NDC',
      `{ "order_by": { "elements": [{ "order_direction": "asc", "target": ${target} }] } }`,
    ],
    ['DefraDB', '{ "sort": { "n": "ASC" } }'],
    ['AngularDart', '{ "expression": "n" }'],
    ['lodash', '{ "iteratees": "n" }'],
    ['AngularTS', '{ "expression": "n" }'],
  ]) {
    await type(page, tab, specification, data);
    const result = await page.textContent('#play-result');
    expect([tab, result]).toEqual([tab, `[\n  {"n":${low}},\n  {"n":${high}}\n]`]);
  }
  expect(await warnings(page)).toEqual([expect.stringContaining('before all other numbers')]);
});

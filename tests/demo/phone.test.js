import { header, isInSight, markedHeaders, pick, shownColumn, useDemo } from '../support/demo.js';

const openDemo = useDemo();

async function openOnPhone() {
  const page = await openDemo({ viewport: { width: 360, height: 740 }, hasTouch: true });
  await page.locator('#scroller').evaluate((grid) => {
    grid.scrollIntoView({ block: 'center', behavior: 'instant' });
  });
  return page;
}

test('the sorted column is in sight, beside the names', async () => {
  const page = await openOnPhone();
  expect(await isInSight(header(page, 'population'))).toBe(true);
  expect(await isInSight(page.getByRole('cell', { name: 'Shanghai' }))).toBe(true);
  for (const name of ['longitude', 'country']) {
    await page.locator('#keys').getByLabel('Then by').selectOption(name);
    expect(await isInSight(header(page, name))).toBe(true);
  }
});

test('the links at the top have room for a finger', async () => {
  const page = await openOnPhone();
  const links = await page.getByRole('navigation').getByRole('link').all();
  expect(links).toHaveLength(4);
  for (const link of links) {
    const { width, height } = await link.boundingBox();
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
  }
});

test('touch alone adds, reverses and removes a second key', async () => {
  const page = await openOnPhone();
  await pick(page, 'team,score\nb,1\na,3\nb,4\na,2', 'scores.csv');
  const keys = page.locator('#keys');

  await keys.getByLabel('Then by').selectOption('score');
  expect(await markedHeaders(page)).toEqual(['team ↑1', 'score ↑2']);
  expect(await shownColumn(page, 'score')).toEqual(['2', '3', '1', '4']);

  await keys.getByLabel('Reverse key 2').tap();
  expect(await markedHeaders(page)).toEqual(['team ↑1', 'score ↓2']);
  expect(await shownColumn(page, 'score')).toEqual(['3', '2', '4', '1']);

  await keys.getByLabel('Remove key 1').tap();
  expect(await markedHeaders(page)).toEqual(['score ↓']);
  expect(await shownColumn(page, 'score')).toEqual(['4', '3', '2', '1']);
});

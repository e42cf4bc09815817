import { header, markedHeaders, shownColumn, shownTable, useDemo } from '../support/demo.js';

const openDemo = useDemo();

const GRID = '#live-scroller';
const numberOf = (text) => Number(text.replace(/[,%]/g, ''));
const cells = (page, name) => shownColumn(page, name, GRID);
const numbers = async (page, name) => (await cells(page, name)).map(numberOf);

const afterFrames = (page, count) =>
  page.evaluate(async (frames) => {
    for (let i = 0; i < frames; i++) await new Promise(requestAnimationFrame);
  }, count);

async function isMoving(page) {
  const before = JSON.stringify(await shownTable(page, GRID));
  await afterFrames(page, 20);
  return before !== JSON.stringify(await shownTable(page, GRID));
}

async function expectToStayInOrder(page, name, sign) {
  for (let i = 0; i < 10; i++) {
    const shown = await numbers(page, name);
    expect(shown).toHaveLength(12);
    expect(shown).toEqual(shown.toSorted((a, b) => sign * (a - b)));
    await afterFrames(page, 2);
  }
}

async function openLive() {
  const page = await openDemo({ reducedMotion: 'reduce' });
  await page.getByRole('link', { name: 'Live view' }).click();
  await page.getByText('Paused: 100,000 rows').waitFor();
  return page;
}

test('it starts paused, and runs only while it is in sight', async () => {
  const page = await openLive();
  expect(await isMoving(page)).toBe(false);
  await page.getByRole('button', { name: 'Start' }).click();
  expect(await isMoving(page)).toBe(true);

  await page.locator('h1').scrollIntoViewIfNeeded();
  await page.getByText('Stopped while out of sight').waitFor();
  expect(await isMoving(page)).toBe(false);
  await page.locator(GRID).scrollIntoViewIfNeeded();
  await page.getByText('Running').waitFor();
  expect(await isMoving(page)).toBe(true);

  await page.getByRole('button', { name: 'Pause' }).click();
  expect(await isMoving(page)).toBe(false);
});

test('it sorts, filters and scrolls while it runs', async () => {
  const page = await openLive();
  await page.getByRole('button', { name: 'Start' }).click();
  await expectToStayInOrder(page, 'change', -1);

  await header(page, 'volume', GRID).click({ clickCount: 2 });
  expect(await markedHeaders(page, GRID)).toEqual(['volume ↓']);
  await expectToStayInOrder(page, 'volume', -1);

  await page.fill('#live-filter', 'Mining');
  await page.getByText(/Running: 1\d,\d{3} of 100,000 rows/).waitFor();
  await expectToStayInOrder(page, 'volume', -1);
  expect(new Set(await cells(page, 'sector'))).toEqual(new Set(['mining']));
  expect(await isMoving(page)).toBe(true);

  await page.locator(GRID).press('End');
  const size = numberOf(/[\d,]+/.exec(await page.textContent('#live-status'))[0]);
  await page.getByRole('rowheader', { name: String(size), exact: true }).waitFor();
  await expectToStayInOrder(page, 'volume', -1);
  expect((await numbers(page, 'volume'))[0]).toBeLessThan(1000);

  await page.fill('#live-filter', 'no such symbol');
  expect(await cells(page, 'symbol')).toEqual([]);
});

test('a million rows take the rate that is set, and a frame is timed in three ways', async () => {
  const page = await openLive();
  await page.selectOption('#live-size', '1000000');
  await page.getByText('Paused: 1,000,000 rows').waitFor();
  await page.getByRole('slider').press('End');
  await page.getByText('100,000 changes a second').waitFor();
  await page.getByRole('button', { name: 'Start' }).click();
  await page.locator('#live-times', { hasText: /(?:\d ms.*){3}/s }).waitFor({ timeout: 120_000 });
  // A fast screen has 240 frames a second.
  const [, changes] = /with ([\d,]+) changes in each/.exec(await page.textContent('#live-pace'));
  expect(numberOf(changes)).toBeGreaterThan(100_000 / 241);
  await expectToStayInOrder(page, 'change', -1);
});

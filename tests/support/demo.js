import { join } from 'node:path';
import { useChromium } from './chromium.js';
import { consumerProject, demoSite } from './consumer.js';

/** Returns the way to open the demo, as it is built on the installed package. */
export function useDemo({ openFolder } = useChromium()) {
  let page;
  afterEach(() => expect(page.logged).toEqual([]));

  return async ({ keepsRace = false, ...options } = {}) => {
    page = await openFolder(demoSite, { path: 'some/path/', ...options });
    await page.getByText('135,233 rows sorted').waitFor();
    // The race starts by itself, and would take a core for the rest of the test.
    if (!keepsRace)
      await page
        .locator('#race button', { hasText: 'Cancel' })
        .evaluateAll(([button]) => button?.click());
    return page;
  };
}

/** Waits for the table to start with these rows. Each row lists its first cells. */
export async function expectRows(page, expected) {
  const read = (rows) =>
    rows.map((cells, i) =>
      cells.map(
        (_, j) => document.querySelectorAll('#scroller tbody tr')[i]?.cells[j + 1]?.textContent,
      ),
    );
  const deadline = Date.now() + 30_000;
  let actual;
  do {
    await page.waitForTimeout(20);
    actual = await page.evaluate(read, expected);
  } while (JSON.stringify(actual) !== JSON.stringify(expected) && Date.now() < deadline);
  expect(actual).toEqual(expected);
}

/** A column's header, in the table of files unless another is named. */
export const header = (page, name, grid = '#scroller') =>
  page.locator(grid).getByRole('button', { name, exact: true });

const finishLoading = (page) => page.locator('#loading:empty').waitFor({ state: 'attached' });

/** The file is on disk, since Playwright would take half a second for each megabyte of a buffer. */
export function startPicking(page, content, name) {
  return page.setInputFiles('#file', join(consumerProject({ [name]: content }), name));
}

/** Picks a file, and waits until it is loaded or refused. */
export async function pick(page, content, name = 'data.json') {
  await startPicking(page, content, name);
  await finishLoading(page);
}

export async function drop(page, selector, text, name) {
  const dataTransfer = await page.evaluateHandle(
    ([text, name]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [text, name],
  );
  await page.dispatchEvent(selector, 'drop', { dataTransfer });
  await finishLoading(page);
}

/** Changes what the page assumed about a file. */
export async function choose(page, question, answer) {
  const item = page.locator('#assumptions li', { hasText: question });
  if (!(await item.isVisible())) await page.getByText('How the file was read').click();
  await item.getByRole('combobox').selectOption({ label: answer });
  await finishLoading(page);
}

/** What the page says about a file without being asked, a sentence or two for each assumption. */
export function remarks(page) {
  return page.locator('#assumptions li:visible').evaluateAll((items) =>
    items.map((item) => {
      const copy = item.cloneNode(true);
      copy.querySelector('select')?.replaceWith(`[${item.querySelector('option:checked').text}]`);
      return copy.textContent.trim();
    }),
  );
}

/** The names of the columns, and then the rows on show. */
export function shownTable(page, grid = '#scroller') {
  return page
    .locator(`${grid} tr`)
    .evaluateAll((rows) =>
      rows.map(({ cells }) =>
        [...cells].slice(1).map((cell) => (cell.querySelector('span') ?? cell).textContent),
      ),
    );
}

export async function shownColumn(page, name, grid) {
  const [names, ...rows] = await shownTable(page, grid);
  expect(names).toContain(name);
  return rows.map((row) => row[names.indexOf(name)]);
}

/** Sorts by one column, and returns the cells on show in it, or in another. */
export async function sortBy(page, name, { direction = 'ascending', read = name } = {}) {
  const button = header(page, name);
  await button.click();
  if ((await button.locator('..').getAttribute('aria-sort')) !== direction) await button.click();
  return shownColumn(page, read);
}

/** The headers that have an arrow, as they read. */
export async function markedHeaders(page, grid = '#scroller') {
  const texts = await page.locator(`${grid} thead button`).allInnerTexts();
  return texts.filter((text) => /[↑↓]/.test(text)).map((text) => text.replace(/\s+/g, ' '));
}

/** Whether all of an element is in the window, with nothing over it. */
export function isInSight(locator) {
  return locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [
      [left + 2, top + 2],
      [right - 2, bottom - 2],
    ].every(([x, y]) => element.contains(document.elementFromPoint(x, y)));
  });
}

import { join } from 'node:path';
import { buildDemo } from '../../scripts/lib/demo.js';
import { useChromium } from './chromium.js';
import { consumerProject } from './consumer.js';

/** Builds the demo on the installed package, under a sub-path, and returns the way to open it. */
export function useDemo() {
  const { openFolder } = useChromium();
  const site = consumerProject();
  let page;
  afterEach(() => expect(page.logged).toEqual([]));
  beforeAll(() => buildDemo(join(site, 'some', 'path'), site));

  return async (options) => {
    page = await openFolder(site, { path: 'some/path/', ...options });
    await page.getByText('135,233 rows sorted').waitFor();
    return page;
  };
}

/** Waits for the table to start with these rows. Each row lists its first cells. */
export async function expectRows(page, expected) {
  const read = (rows) =>
    rows.map((cells, i) =>
      cells.map((_, j) => document.querySelectorAll('tbody tr')[i]?.cells[j + 1]?.textContent),
    );
  const deadline = Date.now() + 30_000;
  let actual;
  do {
    await page.waitForTimeout(20);
    actual = await page.evaluate(read, expected);
  } while (JSON.stringify(actual) !== JSON.stringify(expected) && Date.now() < deadline);
  expect(actual).toEqual(expected);
}

import { pick, shownColumn, sortBy, useDemo } from '../support/demo.js';

const openDemo = useDemo();

const FILES = 'file,price\npage10,"1,5"\npage2,"10,25"\npage1,"9,75"';
const fetchedFiles = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name)
      .join(),
  );

test('under a policy that forbids WebAssembly, every part works on the fallback', async () => {
  const page = await openDemo({
    keepsRace: true,
    headers: { 'Content-Security-Policy': "default-src 'self'" },
  });
  expect(await page.isVisible('#fallback')).toBe(true);
  expect(await fetchedFiles(page)).toContain('fallback');
  await page.getByText('All three gave the same order').waitFor({ timeout: 120_000 });

  await pick(page, FILES, 'files.csv');
  expect(await shownColumn(page, 'file')).toEqual(['page1', 'page10', 'page2']);
  await page.selectOption('#collation', 'natural');
  expect(await shownColumn(page, 'file')).toEqual(['page1', 'page2', 'page10']);
  expect(await sortBy(page, 'price')).toEqual(['1,5', '9,75', '10,25']);

  await page.getByRole('tab', { name: 'sort' }).click();
  await page.locator('#play-result', { hasText: /page1\.txt.*Page2.*page10/s }).waitFor();

  await page.locator('#live').scrollIntoViewIfNeeded();
  await page.getByText('Paused: 100,000 rows').waitFor();
  await page.click('#live-toggle');
  await page.locator('#live-times li:last-child', { hasText: /\d ms/ }).waitFor();

  // The browser reports each refusal itself.
  page.logged = page.logged.filter((line) => !line.includes('Content Security'));
});

test('otherwise the fallback is not fetched', async () => {
  const page = await openDemo({ keepsRace: true });
  expect(await page.isVisible('#fallback')).toBe(false);
  expect(await fetchedFiles(page)).not.toContain('fallback');
});

import cities from '../support/cities.js';
import { expectRows, header, isInSight, markedHeaders, useDemo } from '../support/demo.js';
import { COLLATIONS, sortedBy } from '../support/references.js';

const openDemo = useDemo();

const firstNames = (...comparators) =>
  sortedBy(cities, comparators)
    .slice(0, 5)
    .map(({ name }) => [name]);
const ariaSorts = (page) =>
  page
    .locator('#scroller th[aria-sort]')
    .evaluateAll((cells) => cells.map((cell) => cell.ariaSort));

test('headers sort by mouse and by keyboard, and the template follows', async () => {
  const page = await openDemo({ permissions: ['clipboard-read', 'clipboard-write'] });
  await expectRows(
    page,
    firstNames((a, b) => b.population - a.population),
  );

  await header(page, 'country').click();
  await header(page, 'population').click({ modifiers: ['Shift'] });
  await page.keyboard.press('Shift+Enter');
  await expectRows(
    page,
    firstNames(
      (a, b) => COLLATIONS.caseless(a.country, b.country),
      (a, b) => b.population - a.population,
    ),
  );
  expect(await ariaSorts(page)).toEqual([
    'none',
    'ascending',
    'none',
    'descending',
    'none',
    'none',
  ]);

  await page.getByLabel('Copy the template').click();
  await page.getByText('Copied.').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    "orderBy:['country', '-population']",
  );
});

test('after each click, the sorted columns and no others have their arrows and numbers', async () => {
  const page = await openDemo();
  expect(await markedHeaders(page)).toEqual(['population ↓']);
  for (const name of ['country', 'name', 'latitude', 'region', 'longitude', 'population']) {
    for (const arrow of ['↑', '↓']) {
      await header(page, name).click();
      expect(await markedHeaders(page)).toEqual([`${name} ${arrow}`]);
    }
  }
  for (const [name, expected] of [
    ['country', ['country ↑2', 'population ↓1']],
    ['name', ['name ↑3', 'country ↑2', 'population ↓1']],
    ['country', ['name ↑3', 'country ↓2', 'population ↓1']],
  ]) {
    await header(page, name).click({ modifiers: ['Shift'] });
    expect(await markedHeaders(page)).toEqual(expected);
  }
  await page.locator('#keys').getByLabel('Remove key 1').click();
  expect(await markedHeaders(page)).toEqual(['name ↑2', 'country ↓1']);
});

test('keys move through “then by”, and only Enter adds its column', async () => {
  const page = await openDemo();
  await page.locator('#keys').getByLabel('Then by').focus();
  for (const key of ['End', 'r', 'Home', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  expect(await markedHeaders(page)).toEqual(['population ↓']);
  await page.keyboard.press('Enter');
  expect(await markedHeaders(page)).toEqual(['country ↑2', 'population ↓1']);

  for (const key of ['Space', 'ArrowDown', 'Enter']) await page.keyboard.press(key, { delay: 100 });
  await header(page, 'name').getByText('↑3').waitFor();
  expect(await markedHeaders(page)).toEqual(['name ↑3', 'country ↑2', 'population ↓1']);
});

test.each([1280, 360])('an address with a section opens there, %i pixels wide', async (width) => {
  for (const section of ['live', 'playground']) {
    const viewport = { width, height: 640 };
    const page = await openDemo({ path: `some/path/#${section}`, viewport });
    await page.evaluate(() => new Promise(requestAnimationFrame));
    expect(await isInSight(page.locator(`#${section}-title`))).toBe(true);
  }
});

test('the controls choose collation, locale and the place of missing values', async () => {
  const page = await openDemo();
  await header(page, 'name').click({ clickCount: 2 });
  await page.selectOption('#collation', 'binary');
  await expectRows(
    page,
    firstNames((a, b) => COLLATIONS.binary(b.name, a.name)),
  );
  await page.selectOption('#locale', 'sv');
  const { compare } = new Intl.Collator('sv');
  await expectRows(
    page,
    firstNames((a, b) => compare(b.name, a.name)),
  );
  expect(await page.textContent('#set-up')).toContain("new Intl.Collator('sv')");

  await header(page, 'region').click();
  await page.selectOption('#nulls', 'first');
  const { name, country } = cities.find((city) => !city.adminCode);
  await expectRows(page, [[name, country, 'null']]);
});

test('a million rows scroll to the end, with only the visible ones in the DOM', async () => {
  const page = await openDemo();
  await page.selectOption('#dataset', '1000000');
  await page.getByText('1,000,000 rows sorted').waitFor();
  await header(page, 'id').click();
  await expectRows(page, [['1'], ['2']]);
  await page.locator('#scroller').press('End');
  await expectRows(page, [['999989']]);
  expect(await page.locator('#scroller tbody tr').count()).toBe(12);
});

test('the race runs by itself, can be cancelled, and runs again on new keys', async () => {
  const page = await openDemo({ keepsRace: true });
  const finished = () =>
    page.getByText('All three gave the same order').waitFor({ timeout: 120_000 });
  await finished();
  expect(await page.locator('.bars b').allTextContents()).toEqual(
    new Array(3).fill(expect.stringMatching(/\d ms$/)),
  );

  await header(page, 'region').click();
  await page.click('#race button');
  await page.locator('#race progress').waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText('Cancelled.').waitFor();

  await page.selectOption('#dataset', '1000');
  await header(page, 'rating').click();
  await page.click('#race button');
  await finished();
  expect(await page.textContent('#race .label')).toContain('1,000 rows by rating');
});

test('a dot goes on moving while a million rows are sorted in slices, and not at once', async () => {
  const page = await openDemo();
  // Both ways ask the collator, so its calls show when the sort is under way.
  await page.evaluate(() => {
    const { Collator } = Intl;
    const dot = document.getElementById('dot').style;
    Intl.Collator = function (locale) {
      const { compare } = new Collator(locale);
      let calls = 0;
      window.places = new Set();
      return {
        compare(a, b) {
          if (calls++ % 1000 === 0) window.places.add(dot.getPropertyValue('--place'));
          return compare(a, b);
        },
      };
    };
  });
  const placesDuring = async (name, way) => {
    await page.getByRole('button', { name }).click();
    await page.locator(`#${way}-note`, { hasText: 'Longest stop' }).waitFor({ timeout: 120_000 });
    return page.evaluate(() => window.places.size);
  };
  expect(await placesDuring('Sort in slices', 'in-slices')).toBeGreaterThan(5);
  expect(await placesDuring('Sort at once', 'at-once')).toBe(1);
});

test('the race runs with each comparator, on text, numbers and missing values', async () => {
  const page = await openDemo();
  await page.selectOption('#dataset', '1000');
  await page.getByText('1,000 rows sorted').waitFor();
  await header(page, 'rating').click();
  await header(page, 'file').click({ modifiers: ['Shift'] });
  for (const name of ['localeCompare', 'collator', 'nullsFirst', 'none']) {
    await page.getByLabel('Comparator').selectOption(name);
    const ending = name === 'none' ? '' : ', with a comparator';
    const hasText = new RegExp(`rows by rating, file${ending}\\s.*All three gave the same`, 's');
    await page.locator('#race', { hasText }).waitFor();
  }
});

test('the race offers comparators of text only while a key is text', async () => {
  const page = await openDemo();
  const expectOffered = (count) =>
    page.waitForFunction(
      (count) => document.querySelectorAll('#comparator option:enabled').length === count,
      count,
    );
  await expectOffered(2);
  await header(page, 'country').click();
  await expectOffered(4);
  await page.getByLabel('Comparator').selectOption('collator');
  await header(page, 'latitude').click();
  await expectOffered(2);
  expect(await page.inputValue('#comparator')).toBe('none');
});

test('if the cities do not load, the race says so, and runs once they do', async () => {
  const page = await openDemo();
  await page.route('**/cities.json', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.reload();
  await page.locator('#race', { hasText: /No result.*no rows to race/s }).waitFor();
  expect(await page.textContent('#problem')).toContain('status 503');
  expect(page.logged.splice(0)).toEqual([expect.stringContaining('503')]);

  expect(await page.inputValue('#dataset')).toBe('');
  await page.selectOption('#dataset', 'cities');
  await page.locator('#race .label', { hasText: '135,233 rows by -population' }).waitFor();
});

test('each playground tab has a working example, and shows errors in place', async () => {
  const page = await openDemo();
  const firstValues = async () =>
    JSON.parse(await page.textContent('#play-result')).map((row) => Object.values(row)[0]);
  await page.getByRole('tab').first().focus();
  for (const expected of [
    [1, 2, 4, 3],
    ['page1.txt', 'Page2.txt', 'page10.txt', null],
    [3, 1, 2, 4],
    [3, 2, 1, 4],
    [4, 2, 1],
    [2, 4, 1, 3],
    [3, 4, 2, 1],
    [2, 1, 4],
    [2, 3, 1, 4],
    [4, 2, 3, 1],
    [4, 1, 3, 2],
  ]) {
    expect(await firstValues()).toEqual(expected);
    await page.keyboard.press('ArrowRight');
  }
  expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('AngularTS');

  await page.fill('#play-specification', '{ "expression": "metres +" }');
  await page.locator('.failed', { hasText: 'EXPRESSION_SYNTAX' }).waitFor();
  await page.fill('#play-specification', '{ "expression": "name | lowercase" }');
  await page.locator('.failed', { hasText: /^A filter is not allowed at position 5 / }).waitFor();
  await page.fill('#play-data', '[1,\n2,,]');
  await page.locator('.failed', { hasText: 'Data: Line 2, column 3' }).waitFor();
  await page.fill('#play-data', '[{ "n": 2 }, { "n": 1 }]');
  await page.fill('#play-specification', '{ "expression": "n" }');
  expect(await firstValues()).toEqual([1, 2]);
});

test('after each click, that tab and no other is underlined and selected', async () => {
  const page = await openDemo();
  const tabs = page.getByRole('tab');
  const names = await tabs.allTextContents();
  expect(names).toContain('lodash');
  const underlined = () =>
    tabs.evaluateAll((all) =>
      all
        .filter((tab) => getComputedStyle(tab).borderBottomColor !== 'rgba(0, 0, 0, 0)')
        .map((tab) => tab.textContent),
    );
  for (const name of [...names.toReversed(), ...names]) {
    await page.getByRole('tab', { name, exact: true }).click();
    await page.mouse.move(0, 0);
    expect(await underlined()).toEqual([name]);
    expect(await page.getByRole('tab', { selected: true }).allTextContents()).toEqual([name]);
  }
});

test('the page gives the install command, and leads to a manual with no dead link', async () => {
  const page = await openDemo({ permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByLabel('Copy the install command').click();
  await page.getByText('Copied.').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^npm install \S+$/);

  await page.getByRole('link', { name: 'Docs', exact: true }).click();
  await page.getByRole('link', { name: 'sortedView', exact: true }).click();
  await page.getByRole('heading', { level: 1, name: 'sortedView' }).waitFor();
  const { visited, dead } = await page.evaluate(async () => {
    const links = new Set([location.href]);
    const [pages, dead] = [new Map(), []];
    for (const link of links) {
      const [url, anchor] = link.split('#');
      if (!pages.has(url)) {
        const response = await fetch(url);
        const text = url.endsWith('.html') ? await response.text() : '';
        pages.set(url, response.ok && new DOMParser().parseFromString(text, 'text/html'));
      }
      const found = pages.get(url);
      if (!found || (anchor && !found.getElementById(anchor))) dead.push(link);
      for (const element of found ? found.querySelectorAll('a[href], img') : []) {
        const target = new URL(element.getAttribute('href') ?? element.getAttribute('src'), url);
        if (target.origin === location.origin) links.add(target.href);
      }
    }
    return { visited: pages.size, dead };
  });
  expect(dead).toEqual([]);
  expect(visited).toBeGreaterThan(15);
});

test('it fits a phone, and follows light and dark', async () => {
  const page = await openDemo({ keepsRace: true, viewport: { width: 340, height: 700 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  const brightness = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  expect(await brightness()).toBeGreaterThan(200);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await brightness()).toBeLessThan(50);
});

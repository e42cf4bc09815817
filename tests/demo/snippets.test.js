// Each snippet is run as a visitor would run it, and must give the order that the page shows.

import { join } from 'node:path';
import { build } from 'esbuild';
import { expectShown, useChromium } from '../support/chromium.js';
import { checkout, consumerProject, nodeIn } from '../support/consumer.js';
import { header, pick, shownColumn, sortBy, useDemo } from '../support/demo.js';

const chromium = useChromium();
const openDemo = useDemo(chromium);

const HOSTS = {
  AngularTS: `import { angular } from '@angular-wave/angular.ts';`,
  AngularJS: `import angular from 'angular';`,
};

/** Rows b, c, a, whose column is in the order of their labels. */
const rowsOf = ([a, b, c], wrap = (value) => ({ value })) =>
  Object.entries({ b, c, a }).map(([label, cell]) => ({ label, ...wrap(cell) }));

async function openApp(host, setUp, tables) {
  const markup = tables.map(
    ({ template }, i) =>
      `<table id="t${i}" ng-controller="C${i}">${template}<td>{{ row.label }}</td></tr></table>`,
  );
  const controllers = tables.map(
    ({ rows }, i) => `.controller('C${i}', ['$scope', function (scope) {
      scope.rows = ${JSON.stringify(rows)};
    }])`,
  );
  const folder = consumerProject({
    'index.html': `<!doctype html>${markup.join('')}<script src="app.js"></script>`,
    'source.js': `${HOSTS[host]}\n${setUp}\nangular.module('app')${controllers.join('')};
      angular.bootstrap(document.body, ['app']);`,
  });
  await build({
    entryPoints: [join(folder, 'source.js')],
    outfile: join(folder, 'app.js'),
    nodePaths: [join(checkout, 'tools/node_modules')],
    bundle: true,
  });
  return chromium.openFolder(folder);
}

test('a template gives the order shown in both hosts, whatever its column is named', async () => {
  const page = await openDemo();
  await page.selectOption('#collation', 'natural');
  const names = ['a as b', 'x track by y', 'a in b', 'a | b', '{{ a }}', `it's "so" \\ &amp;`];
  const paths = [
    ...[...names, '-n', 'a.b', 'größe', 'this', 'null', '1'].map((name) => [name]),
    ['properties', 'mag'],
    ['a as b', 'c.d', 'e'],
  ];
  const tables = [];
  for (const path of paths) {
    const nest = (cell) => path.reduceRight((inner, name) => ({ [name]: inner }), cell);
    const rows = rowsOf(['x10', 'x9', 'x1'], nest);
    await pick(page, JSON.stringify(rows));
    const shown = await sortBy(page, path.join('.'), { direction: 'descending', read: 'label' });
    expect([path, shown]).toEqual([path, ['a', 'b', 'c']]);
    tables.push({ rows, template: await page.textContent('#template') });
  }
  const setUp = await page.textContent('#set-up');

  for (const host of Object.keys(HOSTS)) {
    const app = await openApp(host, setUp, tables);
    for (const i of tables.keys()) await expectShown(app, `#t${i} td`, 'a, b, c');
    expect(app.logged).toEqual([]);
  }
});

async function expectCallToAgree(page, rowsSource) {
  expect(await page.isVisible('#set-up')).toBe(false);
  const snippet = await page.textContent('#template');
  const folder = consumerProject({
    'main.mjs': `const rows = ${rowsSource};\n${snippet}
      console.log(sorted.map(({ label }) => label).join());`,
  });
  const shown = await shownColumn(page, 'label');
  expect([snippet, nodeIn(folder, 'main.mjs')]).toEqual([snippet, shown.join()]);
}

const csvOf = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].map(lineOf).join('\n');
const lineOf = (cells) => cells.join(';');

test('where no template can, a call of sort gives the order shown', async () => {
  const page = await openDemo();
  const cases = [
    ...[
      ['-3', '8.75', '12.5'],
      ['9,5 €', '80 €', '1.200,00 €'],
      ['30.12.2030', '02.01.2031', '01.02.2031'],
      ['30 Dec 2030', '2 Jan 2031', '1 Feb 2031'],
      ['9 kg', '10 kg', ''],
      ['0,75 kWh', '12 kWh', '1.200 kWh'],
      ['900 kB', '2,25 MB', '1.200 MB'],
      ['730', '12k', '2.6M'],
      ['45 min', '1,5 h', '9.000 s'],
      ['9:45 AM', '11:05 AM', '2:10 PM'],
      ['3. März 2031', '28. Oktober 2031', '12. Januar 2032'],
      ['Tue, 3 Jun 2031 11:05 GMT', 'Mon, 7 Jul 2031 11:05 GMT', ''],
      ['x', 'y', ''],
    ].map((cells) => ['value', rowsOf(cells), csvOf]),
    ...['a as b', "-it's", 'a.b[0]'].map((name) => [
      name,
      rowsOf(['9', '10', '100'], (cell) => ({ [name]: cell })),
      csvOf,
    ]),
    ...[
      ['9', '10', '100'].map(($numberLong) => ({ $numberLong })),
      [{ $numberInt: '9' }, 10, { $numberDecimal: '100' }],
      ['-Infinity', '1.0', 'Infinity'].map(($numberDouble) => ({ $numberDouble })),
      [{ $numberLong: '-5' }, { $numberLong: '7' }, '2031-01-01T00:00:00Z'].map(($date) => ({
        $date,
      })),
      [[9], [10], [10, 1]],
      ['x', 'y', ' \t'],
    ].map((cells) => ['value', rowsOf(cells), JSON.stringify]),
    // AngularTS's ng-repeat refuses rows that share an id.
    ['value', rowsOf([1, 2, 3], (value) => ({ id: 1, value })), JSON.stringify],
  ];
  for (const [name, rows, write] of cases) {
    await pick(page, write(rows));
    expect([rows, await sortBy(page, name, { read: 'label' })]).toEqual([rows, ['a', 'b', 'c']]);
    await expectCallToAgree(page, JSON.stringify(rows));
    await header(page, name).click();
    await expectCallToAgree(page, JSON.stringify(rows));
  }
});

test('the call has all keys and settings', async () => {
  const page = await openDemo();
  const rows = [
    { label: 'a', file: 'x10', size: '1' },
    { label: 'b', file: 'x9', size: '10' },
    { label: 'c', file: 'x9', size: '9' },
    { label: 'd', file: '', size: '5' },
  ];
  await pick(page, csvOf(rows));
  await header(page, 'file').click();
  await header(page, 'size').click({ modifiers: ['Shift'] });
  await page.selectOption('#collation', 'natural');
  await page.selectOption('#nulls', 'first');
  expect(await shownColumn(page, 'label')).toEqual(['d', 'c', 'b', 'a']);
  await expectCallToAgree(page, JSON.stringify(rows));
});

test('where JSON.parse would round the keys, the page says what the call needs', async () => {
  const page = await openDemo();
  const rows = (suffix) =>
    `[{"label":"b","n":9007199254740993${suffix}},{"label":"a","n":9007199254740992${suffix}}]`;
  await pick(page, rows(''));
  expect(await sortBy(page, 'n', { read: 'label' })).toEqual(['a', 'b']);
  expect(await page.innerText('#origin')).toContain('large integers as bigints');
  await expectCallToAgree(page, rows('n'));
});

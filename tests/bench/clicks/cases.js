// What a visitor feels: a whole click on a header, in a new page that shows 50 of its rows.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../../scripts/lib/run.js';
import { seeded, shuffled } from '../../support/random.js';
import { median } from '../measure.js';
import { geometricMean } from '../report/ratios.js';
import { COLUMNS, PAGE_SIZE } from './time-clicks.js';

const APPS = {
  'table-9': 'TanStack Table 9',
  'table-8': 'TanStack Table 8',
  'angular-ts': 'AngularTS',
};
const SIZES = [1000, 10_000, 50_000];
const CLICKED = ['name', 'population'];
const SAMPLES = 3;

const cellsOf = (cell) => COLUMNS.map(cell).join('');
const TEMPLATE = `<template><table ng-controller="Main">
  <thead><tr>${cellsOf((name) => `<th ng-click="sortBy('${name}')">${name}</th>`)}</tr></thead>
  <tbody><tr ng-repeat="row in shown | limitTo:${PAGE_SIZE}">${cellsOf((name) => `<td>{{ row.${name} }}</td>`)}</tr></tbody>
</table></template>`;

const fileOf = (rows) => `clicks-${rows}.json`;

/** As in an app, the adapter and the drop-in share one copy of table-core. */
const oneTableCore = (suffix) => ({
  name: 'one-table-core',
  setup(bundler) {
    bundler.onResolve({ filter: /^@tanstack\/table-core(?:$|\/)/ }, ({ path, kind, pluginData }) =>
      pluginData
        ? undefined
        : bundler.resolve(path + suffix, { kind, resolveDir: root, pluginData: true }),
    );
  },
});

export async function buildClickPages(outdir, cities) {
  for (const app of Object.keys(APPS)) {
    await build({
      entryPoints: [join(import.meta.dirname, `${app}.js`)],
      bundle: true,
      minify: true,
      define: { 'process.env.NODE_ENV': '"production"' },
      plugins: [oneTableCore(app === 'table-8' ? '-8' : '')],
      logOverride: { 'unsupported-directive': 'silent' },
      outdir,
    });
    const html = `<!doctype html><meta charset="utf-8"><main></main>${TEMPLATE}<script src="${app}.js"></script>`;
    writeFileSync(join(outdir, `${app}.html`), html);
  }
  const mixed = shuffled(cities, seeded(1)).map(({ name, country, population }) => ({
    name,
    country,
    population,
  }));
  for (const rows of SIZES)
    writeFileSync(join(outdir, fileOf(rows)), JSON.stringify(mixed.slice(0, rows)));
}

async function clicksIn(browser, url, options) {
  const page = await browser.newPage();
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  try {
    await page.goto(url);
    const clicks = await page.evaluate((given) => window.timeClicks(given), options);
    if (warnings.length > 0) throw new Error(warnings[0]);
    return clicks;
  } finally {
    await page.close();
  }
}

async function timesFor(browser, url, options) {
  const pages = { ours: [], host: [] };
  for (let i = 0; i < SAMPLES; i++) {
    const ours = await clicksIn(browser, url, { ...options, isOurs: true });
    const host = await clicksIn(browser, url, { ...options, isOurs: false });
    if (ours.some(({ shown }, click) => shown !== host[click].shown))
      throw new Error('A click showed the wrong rows');
    pages.ours.push(ours);
    pages.host.push(host);
  }
  const first = (all) => median(all.map(([{ time }]) => time));
  const later = (all) => median(all.flatMap((clicks) => clicks.slice(1).map(({ time }) => time)));
  return {
    'ours, first': first(pages.ours),
    'built-in, first': first(pages.host),
    'ours, later': later(pages.ours),
    'built-in, later': later(pages.host),
  };
}

export function clickCases(browser, url) {
  return Object.entries(APPS).flatMap(([app, name]) =>
    SIZES.map((rows) => ({
      group: 'click',
      name,
      rows,
      async run() {
        const all = [];
        for (const column of CLICKED)
          all.push(await timesFor(browser, `${url}${app}.html`, { file: fileOf(rows), column }));
        const meanOf = (figure) => [figure, geometricMean(all.map((times) => times[figure]))];
        return Object.fromEntries(Object.keys(all[0]).map(meanOf));
      },
    })),
  );
}

// What a visitor feels: a whole click on a header or a typed key, in a new page that shows 50 of its rows.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../../scripts/lib/run.js';
import { codeBlocks } from '../../support/code-blocks.js';
import { seeded, shuffled } from '../../support/random.js';
import { median } from '../measure.js';
import { geometricMean } from '../report/ratios.js';

const TABLES = { 'table-9': 'TanStack Table 9', 'table-8': 'TanStack Table 8' };
const TEMPLATES = { 'angular-ts': 'AngularTS', 'angular-js': 'AngularJS' };
const SIZES = [1000, 10_000, 50_000];
const SAMPLES = 3;

/** Each action has the name of the figure that it counts towards. A second click turns the order round. */
const clicksOn = (column) => [['first', column], ...Array(3).fill(['later', column])];
const CLICKS = ['name', 'name', 'population', 'population'];
const IN_A_TEMPLATE = [
  ...CLICKS.map((column) => ['click', column]),
  ['typed key', { typed: 'a' }],
  ...CLICKS.map((column) => ['click with a search', column]),
  ...['an', 'ang', 'an'].map((typed) => ['typed key', { typed }]),
];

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

/** The page on a view is the manual's own example. */
const viewPage = {
  name: 'view-page',
  setup(bundler) {
    bundler.onResolve({ filter: /^manual:/ }, ({ path }) => ({ path, namespace: 'manual' }));
    bundler.onLoad({ filter: /./, namespace: 'manual' }, () => ({
      contents: codeBlocks(readFileSync(join(root, 'docs/order-by.md'), 'utf8'), 'javascript')[0],
      resolveDir: root,
    }));
  },
};

export async function buildClickPages(outdir, cities) {
  for (const app of Object.keys({ ...TABLES, ...TEMPLATES })) {
    await build({
      entryPoints: [join(import.meta.dirname, `${app}.js`)],
      bundle: true,
      minify: true,
      define: { 'process.env.NODE_ENV': '"production"' },
      plugins: [oneTableCore(app === 'table-8' ? '-8' : ''), viewPage],
      logOverride: { 'unsupported-directive': 'silent' },
      outdir,
    });
    const html = `<!doctype html><meta charset="utf-8"><main></main><script src="${app}.js"></script>`;
    writeFileSync(join(outdir, `${app}.html`), html);
  }
  const mixed = shuffled(cities, seeded(1)).map(({ name, country, population }, id) => ({
    id,
    name,
    country,
    population,
  }));
  for (const rows of SIZES)
    writeFileSync(join(outdir, fileOf(rows)), JSON.stringify(mixed.slice(0, rows)));
}

async function actionsIn(browser, url, options) {
  const page = await browser.newPage();
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  try {
    await page.goto(url);
    const timed = await page.evaluate((given) => window.timeActions(given), options);
    if (warnings.length > 0) throw new Error(warnings[0]);
    return timed;
  } finally {
    await page.close();
  }
}

/** Plays each script in new pages. An action's time is its median, and a figure the mean of its actions. */
async function timesFor(browser, url, rows, contestants, scripts) {
  const times = {};
  for (const script of scripts) {
    const options = { file: fileOf(rows), actions: script.map(([, action]) => action) };
    const pages = [];
    for (let i = 0; i < SAMPLES; i++)
      for (const contestant of contestants)
        pages.push({
          contestant,
          timed: await actionsIn(browser, url, { ...options, contestant }),
        });
    script.forEach(([figure], step) => {
      if (new Set(pages.map(({ timed }) => timed[step].shown)).size > 1)
        throw new Error(`Step ${step} showed the wrong rows`);
      for (const name of contestants) {
        const own = pages.filter(({ contestant }) => contestant === name);
        (times[`${name}, ${figure}`] ??= []).push(median(own.map(({ timed }) => timed[step].time)));
      }
    });
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, geometricMean(all)]));
}

export function clickCases(browser, url) {
  const casesOf = (group, apps, sizes, ...play) =>
    Object.entries(apps).flatMap(([app, name]) =>
      sizes.map((rows) => ({
        group,
        name,
        rows,
        run: () => timesFor(browser, `${url}${app}.html`, rows, ...play),
      })),
    );
  return [
    ...casesOf('click', TABLES, SIZES, ['built-in', 'ours'], ['name', 'population'].map(clicksOn)),
    ...casesOf('template', TEMPLATES, [50_000], ['built-in', 'ours', 'a view'], [IN_A_TEMPLATE]),
  ];
}

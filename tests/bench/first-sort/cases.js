// What a visitor feels: the filter's first sort, with each sample in a new page.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build } from 'esbuild';
import { seeded, shuffled } from '../../support/random.js';
import { median } from '../measure.js';

const SAMPLES = 7;
/** Starting a page's process keeps both cores busy for a moment after it has loaded. */
const SETTLE_MS = 500;
const DELAYS = { 'at once': 0, 'after a second': 1000 };
const SORTS = [
  [50, 'name'],
  [3000, 'population'],
  [5000, 'population'],
  [42_000, 'population'],
  [42_000, 'name'],
];

const fileOf = (rows) => `first-${rows}.json`;

export async function buildFirstSortPage(outdir, cities) {
  await build({
    entryPoints: { 'first-sort': join(import.meta.dirname, 'page.js') },
    bundle: true,
    minify: true,
    outdir,
  });
  const html = '<!doctype html><meta charset="utf-8"><script src="first-sort.js"></script>';
  writeFileSync(join(outdir, 'first-sort.html'), html);
  const mixed = shuffled(cities, seeded(1));
  for (const [rows] of SORTS)
    writeFileSync(join(outdir, fileOf(rows)), JSON.stringify(mixed.slice(0, rows)));
}

/** Each page has a context of its own, and so a new process and no cached code. */
async function sample(browser, url, options) {
  const page = await browser.newPage();
  try {
    await page.goto(`${url}first-sort.html`);
    await setTimeout(SETTLE_MS);
    return await page.evaluate((given) => window.timeFirstSort(given), options);
  } finally {
    await page.close();
  }
}

export function firstSortCases(browser, url) {
  return Object.entries(DELAYS).flatMap(([arrangement, delay]) =>
    SORTS.filter(([rows]) => delay === 0 || rows === 42_000).map(([rows, key]) => ({
      group: 'first sort',
      name: `cities by ${key}`,
      rows,
      arrangement,
      async run() {
        const [ours, builtIn] = [[], []];
        const options = { file: fileOf(rows), key, delay };
        for (let i = 0; i < SAMPLES; i++) {
          ours.push(await sample(browser, url, { ...options, isOurs: true }));
          builtIn.push(await sample(browser, url, { ...options, isOurs: false }));
        }
        return { ours: median(ours), AngularTS: median(builtIn) };
      },
    })),
  );
}

import { join } from 'node:path';
import { buildSync } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { serve } from '../../scripts/lib/serve.js';
import { findFirefox } from '../../scripts/lib/tools.js';
import { checkout, consumerProject, EVERY_ENTRY, EVERY_ENTRY_RESULT } from '../support/consumer.js';

const support = (file) => JSON.stringify(join(checkout, 'tests/support', file));

const script = `${EVERY_ENTRY}
  import { randomText, seeded } from ${support('random.js')};
  import { compareForSort, sortedBy } from ${support('references.js')};
  const random = seeded(1);
  const many = Array.from({ length: 40000 }, () => ({
    text: randomText(random, [...'abABΣİé01😀'], 0, 7),
    size: random() < 0.1 ? null : random() * 1e6 - 5e5,
  }));
  const agrees = (collation, compareText) => {
    const expected = sortedBy(many, [(a, b) => compareText(a.text, b.text), (a, b) => compareForSort(a.size, b.size, {})]);
    return sort(many, ['text', 'size'], { collation }).every((row, i) => row === expected[i]);
  };
  const collator = new Intl.Collator('sv');
  window.outcome = [
    result,
    ...['caseless', 'binary', 'natural'].map((collation) => agrees(collation, (a, b) => compareForSort(a, b, { collation }))),
    agrees(collator, collator.compare),
  ];`;

test('Firefox, over WebDriver BiDi, gives the reference orders', async () => {
  const folder = consumerProject({
    'index.html': '<!doctype html><meta charset="utf-8"><script src="bundle.js"></script>',
    'main.js': script,
  });
  buildSync({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    outfile: 'bundle.js',
    bundle: true,
  });
  const server = await serve(folder);
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    await page.goto(server.url, { timeout: 120_000 });
    expect(await page.evaluate(() => window.outcome)).toEqual([
      EVERY_ENTRY_RESULT,
      true,
      true,
      true,
      true,
    ]);
  } finally {
    await browser.close();
    server.close();
  }
});

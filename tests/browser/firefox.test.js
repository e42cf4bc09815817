import puppeteer from 'puppeteer-core';
import { serve } from '../../scripts/lib/serve.js';
import { findFirefox } from '../../scripts/lib/system-tools.js';
import { bundledProject, REFERENCE_OUTCOME, REFERENCE_SORTS } from '../support/reference-sorts.js';

test('Firefox, over WebDriver BiDi, gives the reference orders', async () => {
  const server = await serve(bundledProject(`${REFERENCE_SORTS} window.outcome = outcome;`));
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    await page.goto(server.url, { timeout: 120_000 });
    expect(await page.evaluate(() => window.outcome)).toEqual(REFERENCE_OUTCOME);
  } finally {
    await browser.close();
    server.close();
  }
});

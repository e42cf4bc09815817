import { useChromium } from '../support/chromium.js';
import { bundledProject } from '../support/reference-sorts.js';

const { openFolder } = useChromium();

/** `start` sorts until `window.isEnough` is set, and then finishes. */
const folder = () =>
  bundledProject(`import { sortAsync } from 'orderby-wasm/async';
    const rows = Array.from({ length: 1e6 }, (_, i) => i);
    const key = (n) => {
      for (const start = performance.now(); !window.isEnough && performance.now() - start < 0.1; );
      return -n;
    };
    window.start = (options) => sortAsync(rows, key, options).then(
      (sorted) => sorted.every((n, i) => n + i === 1e6 - 1),
      (error) => error.name,
    );`);

test('frames, timers, requests and clicks go on during a sort, and a click can abort it', async () => {
  const page = await openFolder(folder());
  await page.evaluate(async () => {
    const controller = new AbortController();
    addEventListener('click', () => controller.abort());
    window.outcome = window.start({ signal: controller.signal });
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve, 1));
    await (await fetch('index.html')).text();
  });
  await page.mouse.click(9, 9);
  expect(await page.evaluate(() => window.outcome)).toBe('AbortError');
  expect(page.logged).toEqual([]);
});

test('it finishes where no timer, frame or idle callback comes, as in a hidden tab', async () => {
  const page = await openFolder(folder());
  const isSorted = await page.evaluate(() => {
    for (const name of [
      'setTimeout',
      'setInterval',
      'requestAnimationFrame',
      'requestIdleCallback',
    ])
      window[name] = () => 0;
    return window.start({ onProgress: () => (window.isEnough = true) });
  });
  expect(isSorted).toBe(true);
});

// What holds for every app that has only a lazy entry point.

import { expectedIds } from './expected.js';
import { ANY_WASM, CORE, filesHolding } from './site.js';
import { LONG, SHORT } from './src/rows.js';

export const IN_CORE = { instances: 1, hasSorted: true };
export const NO_CORE = { instances: 0, hasSorted: false };

/** Runs in the page. That the list changes each time shows that each was sorted and drawn. */
function countChanges([length, times]) {
  let changes = 0;
  for (let i = 0, before; i < times; i++) {
    window.app.show(length + (i % 2));
    const now = Array.from(document.querySelectorAll('.id'), (id) => id.textContent).join();
    if (now !== before) changes++;
    before = now;
  }
  return changes;
}

/** For a build that has no file of the core's own to watch. */
export async function expectCoreAtLongList(app) {
  expect(await app.show(SHORT)).toEqual(expectedIds(SHORT));
  expect(await app.core()).toEqual(NO_CORE);
  expect(await app.show(LONG + 1)).toEqual(expectedIds(LONG + 1));
  await app.coreStarted();
  expect(await app.show(LONG)).toEqual(expectedIds(LONG));
  expect([await app.core(), app.page.logged]).toEqual([IN_CORE, []]);
}

/** `build` gives the folder to serve, and the bundler's warnings. */
export function testApp(visit, build) {
  let site, warnings;
  beforeAll(() => void ({ site, warnings } = build()));

  test('builds without a warning, and has the core once', () => {
    expect(warnings).toEqual([]);
    expect(filesHolding(site, ANY_WASM)).toHaveLength(1);
  });

  test('neither the first load nor thousands of short lists ask for the core', async () => {
    const app = await visit(site);
    expect(await app.requests(ANY_WASM)).toEqual([]);
    // A browser is free to put off a prefetch.
    expect(await app.page.content()).not.toContain(filesHolding(site, CORE)[0]);

    expect(await app.page.evaluate(countChanges, [SHORT, 2000])).toBe(2000);
    expect(await app.show(1999)).toEqual(expectedIds(1999));
    expect(await app.requests(ANY_WASM)).toEqual([]);
    expect([await app.core(), app.page.logged]).toEqual([NO_CORE, []]);
  });

  test('a long list is right before the core comes, and is sorted in it afterwards', async () => {
    const app = await visit(site);
    let hold;
    const held = new Promise((resolve) => (hold = resolve));
    await app.routeCore((route) => hold(route));
    for (const count of [LONG, SHORT, LONG])
      expect(await app.show(count)).toEqual(expectedIds(count));
    expect(await app.core()).toEqual(NO_CORE);
    expect(await app.requests(CORE)).toHaveLength(1);

    await (await held).continue();
    await app.coreStarted();
    for (const count of [SHORT, LONG]) expect(await app.show(count)).toEqual(expectedIds(count));
    expect(await app.requests(CORE)).toHaveLength(1);
    expect([await app.core(), app.page.logged]).toEqual([IN_CORE, []]);
  });

  test('after loadCore, the first long list is sorted in the core', async () => {
    const app = await visit(site);
    expect([await app.loadCore(), await app.loadCore()]).toEqual(['loaded', 'loaded']);
    expect(await app.show(LONG)).toEqual(expectedIds(LONG));
    expect(await app.requests(CORE)).toHaveLength(1);
    expect([await app.core(), app.page.logged]).toEqual([IN_CORE, []]);
  });

  test('a failed download warns once, and only loadCore tries again', async () => {
    const app = await visit(site);
    let isOffline = true;
    await app.routeCore((route) => (isOffline ? route.abort() : route.continue()));
    const warned = app.page.waitForEvent('console', (message) => message.type() === 'warning');
    expect(await app.show(LONG)).toEqual(expectedIds(LONG));
    await warned;
    for (const count of [SHORT, LONG, LONG + 1])
      expect(await app.show(count)).toEqual(expectedIds(count));
    expect(await app.requests(CORE)).toHaveLength(1);
    expect([await app.loadCore(), await app.core()]).toEqual(['WASM_UNAVAILABLE', NO_CORE]);

    isOffline = false;
    expect(await app.loadCore()).toBe('loaded');
    expect(await app.show(LONG)).toEqual(expectedIds(LONG));
    expect(await app.core()).toEqual(IN_CORE);
    // The browser itself reports each failed request. An unhandled rejection would be listed too.
    expect(app.page.logged.filter((line) => !line.includes('Failed to load resource'))).toEqual([
      expect.stringMatching(/^warning: orderby-wasm could not download its core/),
    ]);
  });
}

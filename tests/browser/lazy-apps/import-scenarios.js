// What a bundler makes of other imports beside a lazy one, or of fewer.

import { IN_CORE, NO_CORE } from './app-scenarios.js';
import { expectedIds } from './expected.js';
import { ANY_WASM, CORE, filesHolding } from './site.js';
import { LONG, SHORT } from './src/rows.js';

/** `build` takes the name of an app in src/. */
export function testImports(visit, build) {
  function siteOf(name) {
    const { site, warnings } = build(name);
    expect(warnings).toEqual([]);
    expect(filesHolding(site, CORE)).toHaveLength(1);
    return site;
  }

  test('loadCore works as the only import', async () => {
    const app = await visit(siteOf('only-load-core'));
    expect([await app.requests(ANY_WASM), await app.core()]).toEqual([[], NO_CORE]);
    expect(await app.loadCore()).toBe('loaded');
    expect([(await app.core()).instances, app.page.logged]).toEqual([1, []]);
  });

  test('beside an ordinary entry point, nothing is downloaded and one instance sorts', async () => {
    const app = await visit(siteOf('with-ordinary'));
    const firstLoad = await app.requests();
    expect(await app.show(LONG)).toEqual(expectedIds(LONG));
    expect(await app.core()).toEqual(IN_CORE);
    expect(await app.loadCore()).toBe('loaded');
    expect(await app.showBySort(LONG + 1)).toEqual(expectedIds(LONG + 1));
    expect(await app.requests()).toEqual(firstLoad);
    expect([await app.core(), app.page.logged]).toEqual([IN_CORE, []]);
  });

  describe('with sort in a later chunk', () => {
    let site;
    beforeAll(() => void (site = siteOf('with-later-chunk')));

    test('the first load has no core, and the chunk brings it for both', async () => {
      const app = await visit(site);
      expect(await app.show(SHORT)).toEqual(expectedIds(SHORT));
      expect(await app.requests(ANY_WASM)).toEqual([]);
      expect(await app.showBySort(LONG + 1)).toEqual(expectedIds(LONG + 1));
      const withChunk = await app.requests();
      expect(await app.show(LONG)).toEqual(expectedIds(LONG));
      expect(await app.requests()).toEqual(withChunk);
      expect([await app.core(), app.page.logged]).toEqual([IN_CORE, []]);
    });

    test('the chunk uses the core that a long list has brought', async () => {
      const app = await visit(site);
      expect(await app.show(LONG + 1)).toEqual(expectedIds(LONG + 1));
      await app.coreStarted();
      expect(await app.showBySort(LONG)).toEqual(expectedIds(LONG));
      expect(await app.requests(CORE)).toHaveLength(1);
      expect([await app.core(), app.page.logged]).toEqual([IN_CORE, []]);
    });
  });
}

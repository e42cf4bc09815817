import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildWithAngular, node } from './lazy-apps/angular-builder.js';
import { testApp } from './lazy-apps/app-scenarios.js';
import { expectedIds, idsIn } from './lazy-apps/expected.js';
import { testImports } from './lazy-apps/import-scenarios.js';
import { useVisits } from './lazy-apps/site.js';
import { LONG } from './lazy-apps/src/rows.js';

const describeIfInstalled = node ? describe : describe.skip;

describeIfInstalled("Angular's builder", () => {
  const visit = useVisits();

  describe('a prerendered Material table', () => {
    let built;
    beforeAll(() => {
      built = buildWithAngular({
        browser: 'src/main.ts',
        server: 'src/main.server.ts',
        outputMode: 'static',
      });
    });

    test('has a long list in order in its HTML', () => {
      expect(idsIn(readFileSync(join(built.site, 'index.html'), 'utf8'))).toEqual(
        expectedIds(LONG),
      );
    });

    testApp(visit, () => built);
  });

  testImports(visit, (app) => buildWithAngular({ browser: `src/${app}.js` }));
});

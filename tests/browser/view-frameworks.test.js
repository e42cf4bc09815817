// The components of docs/view.md in whole apps, and views that a framework holds in its proxy.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expectShown, useChromium } from '../support/chromium.js';
import { checkout, consumerProject, dependency } from '../support/consumer.js';

const { openFolder } = useChromium();

const manual = readFileSync(join(checkout, 'docs/view.md'), 'utf8');
const exampleFor = (framework) =>
  new RegExp(`^### ${framework}\n+\`\`\`\\w+\n([^]*?)^\`\`\``, 'm').exec(manual)[1];

const STORE = `import { sortedView } from 'orderby-wasm/view';
  const products = ['Bolt', 'Nut', 'Hinge'].map((name, sku) => ({ sku, name, price: 3 * sku + 1 }));
  export const open = () => sortedView(products, '-price', { id: 'sku' });
  export const view = (window.view = open());`;

const MOUNTS = {
  AngularTS: `import { angular } from '@angular-wave/angular.ts';
    import { productList } from './component.jsx';
    document.querySelector('main').append(document.createElement('product-list'));
    angular.module('app', []).component('productList', productList);
    angular.bootstrap(document.querySelector('main'), ['app']);`,
  Vue: `import { createApp } from 'vue';
    import { ProductList } from './component.jsx';
    createApp(ProductList).mount('main');`,
  React: `import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import { ProductList } from './component.jsx';
    createRoot(document.querySelector('main')).render(<StrictMode><ProductList /></StrictMode>);`,
};

function openApp(framework, component) {
  const folder = consumerProject({
    'index.html': '<!doctype html><body><main></main><script src="bundle.js"></script>',
    'store.js': STORE,
    'component.jsx': component,
    'main.jsx': MOUNTS[framework],
  });
  buildSync({
    absWorkingDir: folder,
    entryPoints: ['main.jsx'],
    outfile: 'bundle.js',
    bundle: true,
    jsx: 'automatic',
    nodePaths: [dependency('')],
    alias: { vue: dependency('vue/dist/vue.esm-browser.js') },
  });
  return openFolder(folder);
}

async function expectList(page, texts) {
  await expectShown(page, 'p, button', texts);
  expect(page.logged).toEqual([]);
}

async function expectLiveTable(page) {
  await expectList(page, '3 of 3, Hinge 7, Nut 4, Bolt 1');
  await page.getByText('Bolt').click();
  await expectList(page, '3 of 3, Bolt 11, Hinge 7, Nut 4');
  await page.evaluate(() => window.view.upsert([{ sku: 9, name: 'Pin', price: 5 }]));
  await expectList(page, '4 of 4, Bolt 11, Hinge 7, Pin 5, Nut 4');
  await page.evaluate(() => {
    window.view.sortBy('-name');
    window.view.setFilter(({ sku }) => sku !== 2);
  });
  await expectList(page, '3 of 3, Pin 5, Nut 4, Bolt 11');
  await page.getByText('Nut').click();
  await page.evaluate(() => window.view.remove([9]));
  await expectList(page, '2 of 2, Nut 14, Bolt 11');
}

test.each(Object.keys(MOUNTS))("the manual's component for %s", async (framework) => {
  await expectLiveTable(await openApp(framework, exampleFor(framework)));
});

// Each changes a row in place, through the framework's proxies, and can swap its view for a new one.
const HOLDING = {
  AngularTS: `import { open } from './store.js';
    export const productList = {
      template: \`<p>{{ page.length }} of {{ size }}</p>
        <button ng-repeat="row in page" ng-click="raise(row)">{{ row.name }} {{ row.price }}</button>\`,
      controller: ['$scope', function ($scope) {
        const draw = () => Object.assign($scope, { page: [...$scope.view], size: $scope.view.size });
        (window.reopen = () => {
          $scope.view = open();
          window.view = $scope.view;
          window.isProxied = $scope.view.$target !== undefined;
          $scope.view.subscribe(draw);
          draw();
        })();
        $scope.raise = (row) => { row.price += 10; $scope.view.upsert([row]); };
      }],
    };`,
  Vue: `import { isReactive, reactive, watch } from 'vue';
    import { open } from './store.js';
    export const ProductList = {
      template: \`<p>{{ state.page.length }} of {{ state.size }}</p>
        <button v-for="row in state.page" @click="raise(row)">{{ row.name }} {{ row.price }}</button>\`,
      setup() {
        const state = reactive({});
        const draw = () => Object.assign(state, { page: [...state.view], size: state.view.size });
        (window.reopen = () => {
          state.view = open();
          window.view = state.view;
          window.isProxied = isReactive(state.view);
          state.view.subscribe(draw);
          draw();
        })();
        watch(state, () => {}, { flush: 'sync' });
        return { state, raise(row) { row.price += 10; state.view.upsert([row]); } };
      },
    };`,
};

test.each(Object.keys(HOLDING))('a view in a proxy of %s', async (framework) => {
  const page = await openApp(framework, HOLDING[framework]);
  await expectLiveTable(page);
  expect(await page.evaluate(() => window.isProxied)).toBe(true);
  await page.evaluate(() => {
    window.view.dispose();
    window.reopen();
  });
  await expectList(page, '3 of 3, Nut 14, Bolt 11, Hinge 7');
});

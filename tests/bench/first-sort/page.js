// One sample: an app starts, and sorts for the first time.

import { angular } from '@angular-wave/angular.ts';
import { register } from 'orderby-wasm/angular';
import { sameItems } from '../measure.js';

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

window.timeFirstSort = async ({ isOurs, file, key, delay }) => {
  const rows = await (await fetch(file)).json();
  const injector = angular.injector(isOurs ? ['ng', register(angular)] : ['ng']);
  if (delay > 0) await pause(delay);

  const start = performance.now();
  const sorted = injector.get('$filter')('orderBy')(rows, key);
  const elapsed = performance.now() - start;

  const expected = angular.injector(['ng']).get('$filter')('orderBy')(rows, key);
  if (!sameItems(sorted, expected)) throw new Error('The first sort gave a wrong result');
  return elapsed;
};
